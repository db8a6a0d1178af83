package org.polymagick.internal.codec.miff;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.value.MagickException;

/** Magick Image File Format, which holds any image with its attributes. */
@Format(
        names = "MIFF",
        magic = {"id=ImageMagick", "Id=ImageMagick"},
        traits = {
            Trait.ALPHA,
            Trait.CMYK,
            Trait.ANY_SAMPLES,
            Trait.ICC,
            Trait.ORIENTATION,
            Trait.FRAMES,
            Trait.LOOSE_MAGIC
        })
public final class MiffCodec implements Decoder, Encoder {
    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        ByteBuffer in = data.duplicate();
        List<Image> frames = new ArrayList<>();
        do {
            Job.current().limits().checkFrames(frames.size() + 1L);
            try {
                frames.add(MiffReader.frame(in));
            } catch (MagickException e) {
                if (frames.isEmpty() || !Fault.CORRUPT.is(e)) {
                    throw e;
                }
                Fault.CORRUPT.warn(
                        "after frame " + (frames.size() - 1) + ", " + e.status().message());
                break;
            }
        } while (MiffHeader.skipSpace(in));
        return frames;
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        for (Image frame : Coalescence.withoutReplacing(frames)) {
            MiffWriter.write(frame, out);
        }
    }
}
