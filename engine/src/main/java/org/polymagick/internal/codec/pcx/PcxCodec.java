package org.polymagick.internal.codec.pcx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** PC Paintbrush image. */
@Format(
        names = {"PCX", "PCC"},
        mime = "image/vnd.zbrush.pcx",
        traits = {Trait.ALPHA, Trait.SNIFFED})
public final class PcxCodec implements Decoder, Encoder, Sniffer {
    @Override
    public boolean recognises(ByteBuffer data) {
        return data.limit() > 4
                && data.get(0) == PcxReader.MAKER
                && Set.of(0, 2, 3, 4, 5).contains((int) data.get(1))
                && (data.get(2) & ~1) == 0
                && Set.of(1, 2, 4, 8).contains((int) data.get(3));
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return List.of(new PcxReader("PCX", data).read());
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        PcxWriter.write(frames.get(0), "PCX", out);
    }
}
