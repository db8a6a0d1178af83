package org.polymagick.internal.codec.gif;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Remapping;

/**
 * A frame whose pixels have been reduced to a palette and compressed.
 *
 * @param palette opaque colours, and at most one that is {@link #TRANSPARENT}
 */
record PackedFrame(Image image, Palette palette, ByteArrayOutputStream codes) {
    static final long TRANSPARENT = 0;

    static PackedFrame of(Image image, Remapping remapping) {
        LzwEncoder lzw = new LzwEncoder(rootBits(remapping.palette()));
        if (Demands.interlacing(image)) {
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
}
