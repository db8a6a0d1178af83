package org.polymagick.internal.codec.pict;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** The bitmaps of Apple's QuickDraw pictures. */
@Format(
        names = {"PICT", "PCT"},
        mime = "image/x-pict",
        traits = {Trait.ALPHA, Trait.SNIFFED})
public final class PictCodec implements Decoder, Encoder, Sniffer {
    /** The mark of version 1 is too short to tell by, so such files need their extension. */
    @Override
    public boolean recognises(ByteBuffer data) {
        int start = PictDecoder.startOf(data);
        return start >= 0 && data.getInt(start + PictDecoder.VERSION_AT) == PictDecoder.VERSION_2;
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return List.of(new PictDecoder(data).decode());
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        PictEncoder.write(frames.get(0), out);
    }
}
