package org.polymagick.internal.codec.fax;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.List;
import org.polymagick.internal.codec.Bilevel;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Pixels;

/** Fax codes with no container, and so with no size. */
public final class BareFax {
    /** The pixels in a line of an A4 fax. */
    private static final int STANDARD_WIDTH = 1728;

    private static final Bilevel BITS = new Bilevel(ByteOrder.BIG_ENDIAN, 1);

    private BareFax() {}

    /** A bare Group 3 fax page, filled with white to at least 1728 pixels across. */
    @Format(
            names = {"FAX", "G3"},
            mime = "image/g3fax")
    public static final class Group3 implements Encoder {
        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            out.write(coded(
                    frames.get(0), false, Math.max(STANDARD_WIDTH, frames.get(0).width())));
        }
    }

    /** Bare Group 4 fax codes, as wide as the image. */
    @Format(names = {"GROUP4", "G4"})
    public static final class Group4 implements Encoder {
        @Override
        public void encode(List<Image> frames, OutputStream out) throws IOException {
            out.write(coded(frames.get(0), true, frames.get(0).width()));
        }
    }

    private static byte[] coded(Image image, boolean group4, int width) {
        FaxEncoder encoder = new FaxEncoder(group4, width);
        Pixels gray = FaxEncoder.onPaper(image).pixels();
        gray.forEachRow((y, row) -> encoder.write(BITS.pack(row, gray.shape(), Lines.length(width, 1, 1)), 0));
        return encoder.finish(true);
    }
}
