package org.polymagick.internal.codec.webp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.webp.lossless.LosslessDecoder;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Size;

/** Decodes an {@code ALPH} chunk row by row. Where it is damaged the picture is opaque, with a warning. */
final class AlphaDecoder {
    private final byte[] data;
    private final int width;
    private final AlphaFilter filter;
    private final @Nullable LosslessDecoder lossless;
    private final int[] pixels;

    /** The row before, and then the one being decoded. */
    private final byte[] pair;

    private int y;
    private boolean damaged;

    AlphaDecoder(byte[] data, Size size) {
        if (data.length == 0 || (data[0] & 3) > AlphaFilter.COMPRESSED) {
            throw Fault.CORRUPT.error("the WebP file is damaged: its alpha has no known compression");
        }
        this.data = data;
        this.width = size.width();
        this.filter = AlphaFilter.values()[(data[0] >> AlphaFilter.FILTER_SHIFT) & 3];
        this.lossless = (data[0] & AlphaFilter.COMPRESSED) == 0 ? null : new LosslessDecoder(data, 1, size);
        this.pixels = new int[width];
        this.pair = new byte[2 * width];
    }

    byte[] next(int rows) {
        byte[] strip = new byte[rows * width];
        for (int at = 0; at < strip.length; at += width, y++) {
            if (!damaged && !decodeRow()) {
                damaged = true;
                Fault.CORRUPT.warn("the WebP file is damaged: its alpha ends after " + y + " rows");
                Arrays.fill(pair, (byte) 0xFF);
            }
            System.arraycopy(pair, width, strip, at, width);
        }
        return strip;
    }

    private boolean decodeRow() {
        System.arraycopy(pair, width, pair, 0, width);
        if (lossless == null ? 1 + (y + 1L) * width > data.length : !lossless.next(pixels)) {
            return false;
        }
        for (int x = 0; x < width; x++) {
            int residue = lossless == null ? data[1 + y * width + x] : pixels[x] >> 8;
            pair[width + x] = (byte) (residue + filter.predict(pair, width, x, width, y == 0));
        }
        return true;
    }
}
