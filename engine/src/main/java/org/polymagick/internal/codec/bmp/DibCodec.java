package org.polymagick.internal.codec.bmp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** Windows bitmap without its file header, as the clipboard holds it. */
@Format(names = "DIB", traits = Trait.SNIFFED)
public final class DibCodec implements Decoder, Encoder, Sniffer {
    @Override
    public boolean recognises(ByteBuffer data) {
        ByteBuffer header = data.duplicate().order(ByteOrder.LITTLE_ENDIAN);
        return data.limit() > InfoHeader.CLASSIC
                && header.getInt(0) >= InfoHeader.CLASSIC
                && InfoHeader.isSize(header.getInt(0))
                && header.getShort(12) == 1
                && Integer.compareUnsigned(header.getInt(16), InfoHeader.ALPHA_FIELDS) <= 0;
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return List.of(new DibReader(new HeaderReader("DIB", data, ByteOrder.LITTLE_ENDIAN)).read(DibReader.NEXT));
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        new DibWriter(frames.get(0), 3).write(false, out);
    }
}
