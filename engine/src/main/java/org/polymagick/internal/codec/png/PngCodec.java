package org.polymagick.internal.codec.png;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;

/** Portable Network Graphics, written in the smallest colour type that holds the picture exactly. */
@Format(
        names = "PNG",
        mime = "image/png",
        magic = "\u0089PNG",
        traits = {Trait.ALPHA, Trait.ICC, Trait.ORIENTATION})
public class PngCodec implements Decoder, Encoder {
    @Override
    public final List<Image> decode(ByteBuffer data, Attributes settings) {
        PngDecoder file = PngDecoder.of(data);
        Image still = file.image();
        int frames = file.animation().frames().size();
        if (frames > 1) {
            Fault.UNSUPPORTED.warn("only the still picture of this animated PNG was read; for its " + frames
                    + " frames, put apng: before the name or Set magick to APNG");
        }
        return List.of(still);
    }

    @Override
    public final void encode(List<Image> frames, OutputStream out) throws IOException {
        PngEncoder.encode(layOut(frames.get(0)), out);
    }

    Layout layOut(Image image) {
        return AskedLayout.of(image);
    }
}
