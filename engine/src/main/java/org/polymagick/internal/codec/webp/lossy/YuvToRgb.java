package org.polymagick.internal.codec.webp.lossy;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.pixel.Samples;

/**
 * Turns strips into rows of RGB, for one thread. Chroma is interpolated between the centres of its samples. The RFC
 * leaves this step open, so the fixed-point constants are those that give the very pixels of {@code dwebp} and browsers.
 */
public final class YuvToRgb {
    private final int width;
    private final int lastChromaRow;

    /** U and V at the height of one row, times 4, with the first and last sample repeated on the outside. */
    private final int[][] chroma;

    public YuvToRgb(int width, int height) {
        this.width = width;
        this.lastChromaRow = (height - 1) / 2;
        this.chroma = new int[2][(width + 1) / 2 + 2];
    }

    /** The strip that row {@code y} takes a quarter of its chroma from: its own, or the one before or after. */
    public int otherStrip(int y) {
        return otherChromaRow(y) / YuvStrip.side(1);
    }

    private int otherChromaRow(int y) {
        return Math.max(0, Math.min(lastChromaRow, y / 2 + (y % 2 == 0 ? -1 : 1)));
    }

    /** Fills the first three channels. If the {@link #otherStrip} is missing, the row's own chroma serves. */
    public void convert(YuvStrip own, @Nullable YuvStrip other, int y, float[][] row) {
        int side = YuvStrip.side(1);
        int nearAt = own.start(1, y / 2 % side);
        int farAt = other == null ? nearAt : other.start(1, otherChromaRow(y) % side);
        for (int plane = 1; plane < YuvStrip.PLANES; plane++) {
            blend(own.planes[plane], nearAt, (other == null ? own : other).planes[plane], farAt, chroma[plane - 1]);
        }
        toRgb(own.planes[0], own.start(0, y % YuvStrip.ROWS), row[0], row[1], row[2]);
    }

    private static void blend(byte[] near, int nearAt, byte[] far, int farAt, int[] line) {
        int count = line.length - 2;
        for (int x = 0; x < count; x++) {
            line[x + 1] = 3 * (near[nearAt + x] & 0xFF) + (far[farAt + x] & 0xFF);
        }
        line[0] = line[1];
        line[count + 1] = line[count];
    }

    private void toRgb(byte[] luma, int from, float[] red, float[] green, float[] blue) {
        int[] lineOfU = chroma[0];
        int[] lineOfV = chroma[1];
        for (int x = 0; x < width; x++) {
            int near = (x >> 1) + 1;
            int far = near - 1 + 2 * (x & 1);
            int u = (3 * lineOfU[near] + lineOfU[far] + 8) >> 4;
            int v = (3 * lineOfV[near] + lineOfV[far] + 8) >> 4;
            int y = ((luma[from + x] & 0xFF) * 19077) >> 8;
            red[x] = sample(y + ((v * 26149) >> 8) - 14234);
            green[x] = sample(y - ((u * 6419) >> 8) - ((v * 13320) >> 8) + 8708);
            blue[x] = sample(y + ((u * 33050) >> 8) - 17685);
        }
    }

    private static float sample(int sixtyFourths) {
        return Samples.ofByte(Tile.clamp(sixtyFourths >> 6));
    }
}
