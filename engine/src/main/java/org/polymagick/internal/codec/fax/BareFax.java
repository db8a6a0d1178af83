package org.polymagick.internal.codec.fax;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.image.Image;

/** Fax codes with no container, and so with no size. */
public final class BareFax {
    /** The pixels in a line of an A4 fax. */
    private static final int STANDARD_WIDTH = 1728;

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
        byte[] bits = new byte[(width + 7) / 8];
        FaxEncoder.onPaper(image).pixels().forEachRow((y, row) -> {
            Arrays.fill(bits, (byte) 0);
            for (int x = 0; x < image.width(); x++) {
                bits[x / 8] |= (byte) (row[0][x] < 0.5f ? 0x80 >> (x % 8) : 0);
            }
            encoder.write(bits, 0);
        });
        return encoder.finish(true);
    }
}
