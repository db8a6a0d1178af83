package org.polymagick.internal.codec.webp;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.webp.lossless.LosslessEncoder;
import org.polymagick.internal.codec.webp.lossless.Picture;
import org.polymagick.internal.image.Attributes;

/** Makes the {@code ALPH} chunk of a lossy picture. */
final class AlphaEncoder {
    private AlphaEncoder() {}

    /** Null if every pixel is opaque. The plane is used up. */
    static @Nullable Chunk encode(byte[] plane, int width, Attributes settings, int method) {
        if (isOpaque(plane)) {
            return null;
        }
        int quality = settings.get(WebpSettings.ALPHA_QUALITY);
        int flags = 0;
        if (quality < 100) {
            reduce(plane, quality <= 70 ? 2 + quality / 5 : 16 + 8 * (quality - 70));
            flags = AlphaFilter.LEVELS_REDUCED;
        }
        if (settings.get(WebpSettings.ALPHA_COMPRESSION) == 0) {
            return chunk(flags, plane);
        }
        // The lossless coder has predictors of its own, which the chunk's filters seldom beat.
        int filtering = settings.get(WebpSettings.ALPHA_FILTERING);
        byte[] best = LosslessEncoder.encodeGreen(Picture.ofGreen(plane, width), method, filtering > 0);
        int chosen = 0;
        AlphaFilter[] filters = AlphaFilter.values();
        for (int i = 1; filtering == 2 && i < filters.length; i++) {
            Picture residues = Picture.ofGreen(residues(plane, width, filters[i]), width);
            byte[] coded = LosslessEncoder.encodeGreen(residues, method, false);
            if (coded.length < best.length) {
                best = coded;
                chosen = i;
            }
        }
        return best.length < plane.length
                ? chunk(flags | chosen << AlphaFilter.FILTER_SHIFT | AlphaFilter.COMPRESSED, best)
                : chunk(flags, plane);
    }

    private static boolean isOpaque(byte[] plane) {
        int all = -1;
        for (byte alpha : plane) {
            all &= alpha;
        }
        return all == -1;
    }

    /** Rounds to evenly spaced levels, which include transparent and opaque. */
    private static void reduce(byte[] plane, int levels) {
        int steps = levels - 1;
        for (int i = 0; i < plane.length; i++) {
            int level = ((plane[i] & 0xFF) * steps + 127) / 255;
            plane[i] = (byte) ((level * 255 + steps / 2) / steps);
        }
    }

    static byte[] residues(byte[] plane, int width, AlphaFilter filter) {
        byte[] residues = new byte[plane.length];
        for (int row = 0; row < plane.length; row += width) {
            for (int x = 0; x < width; x++) {
                residues[row + x] = (byte) (plane[row + x] - filter.predict(plane, row, x, width, row == 0));
            }
        }
        return residues;
    }

    private static Chunk chunk(int flags, byte[] data) {
        return Chunk.of(
                Chunk.ALPHA,
                ByteBuffer.allocate(1 + data.length).put((byte) flags).put(data).array());
    }
}
