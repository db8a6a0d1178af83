package org.polymagick.internal.codec.gif;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.quantize.Dithering;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Remapping;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Interlace;

/**
 * A frame whose pixels have been reduced to a palette and compressed.
 *
 * @param palette opaque colours, and at most one that is {@link #TRANSPARENT}
 */
record PackedFrame(Image image, Palette palette, ByteArrayOutputStream codes) {
    static final long TRANSPARENT = 0;

    private static final int MOST_COLORS = 256;

    /** The image's own colours if they fit, else the best 256. */
    static Remapping reduce(Image image) {
        return Remapping.reducing(withHardEdges(image.pixels()), MOST_COLORS, SampleType.BYTE, Dithering.of(image));
    }

    /** GIF knows no partial transparency, so a pixel shows if it is at least half opaque. */
    private static Pixels withHardEdges(Pixels pixels) {
        Shape shape = pixels.shape();
        if (!shape.alpha()) {
            return pixels;
        }
        return pixels.map(shape, in -> (y, row) -> {
            in.read(y, row);
            float[] alpha = row[shape.colors()];
            for (int x = 0; x < shape.width(); x++) {
                alpha[x] = alpha[x] >= 0.5f ? 1 : 0;
            }
            for (int c = 0; c < shape.colors(); c++) {
                for (int x = 0; x < shape.width(); x++) {
                    row[c][x] *= alpha[x];
                }
            }
        });
    }

    static PackedFrame of(Image image, Remapping remapping) {
        LzwEncoder lzw = new LzwEncoder(rootBits(remapping.palette()));
        if (isInterlaced(image)) {
            Job.current().limits().checkMemory((long) image.width() * image.height(), "an interlaced GIF");
            byte[][] rows = new byte[image.height()][];
            int[] y = {0};
            remapping.forEachRow(indexes ->
                    rows[Syntax.interlacedPlace(y[0]++, rows.length)] = narrow(indexes, new byte[indexes.length]));
            Arrays.stream(rows).forEach(lzw::write);
        } else {
            byte[] row = new byte[image.width()];
            remapping.forEachRow(indexes -> lzw.write(narrow(indexes, row)));
        }
        return new PackedFrame(image, remapping.palette(), lzw.finish());
    }

    private static byte[] narrow(int[] indexes, byte[] bytes) {
        for (int x = 0; x < indexes.length; x++) {
            bytes[x] = (byte) indexes[x];
        }
        return bytes;
    }

    static int rootBits(Palette palette) {
        return Math.max(2, palette.bits());
    }

    static boolean isInterlaced(Image image) {
        Interlace interlace = image.find(Keys.INTERLACE);
        return interlace != null && interlace != Interlace.NONE;
    }
}
