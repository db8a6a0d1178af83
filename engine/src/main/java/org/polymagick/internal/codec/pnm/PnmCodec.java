package org.polymagick.internal.codec.pnm;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** What the members of the family share. */
abstract class PnmCodec implements Decoder, Encoder {
    abstract PnmKind kindFor(Image image);

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return new PnmReader(data).frames();
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        for (Image frame : frames) {
            PnmWriter.write(frame, kindFor(frame), out);
        }
    }
}
