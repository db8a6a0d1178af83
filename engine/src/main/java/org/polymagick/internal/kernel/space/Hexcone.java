package org.polymagick.internal.kernel.space;

/**
 * From red, green and blue to what the hue spaces are made of: the hue as a share of a turn, the least of the three, and
 * the chroma, which is the greatest minus the least. Choices are made by arithmetic, since hues defeat branch prediction.
 */
public final class Hexcone implements Conversion {
    public static final Hexcone INSTANCE = new Hexcone();

    /** Stands in for a divisor of 0, where the dividend is 0 too. */
    static final float TINY = 1e-12f;

    /** Adding and subtracting 1.5 * 2^23 rounds a small float to an integer. */
    private static final float ROUNDER = 12_582_912f;

    private Hexcone() {}

    @Override
    public void forward(float[][] row, int count) {
        float[] first = row[0];
        float[] second = row[1];
        float[] third = row[2];
        for (int x = 0; x < count; x++) {
            float red = first[x];
            float green = second[x];
            float blue = third[x];
            float spread = Math.abs(green - blue);
            float low = (green + blue - spread) / 2;
            float belowLow = positive(low - red);
            float chroma = spread + belowLow + positive(red - low - spread);
            // Sixths of a turn from red, either way round: through green, or through blue if there is more of that.
            float away = (chroma + spread + 2 * belowLow - positive(red - low)) / (chroma + TINY);
            float throughBlue = (spread + (blue - green)) / (2 * spread + TINY);
            first[x] = away / 6 + throughBlue * (1 - away / 3);
            second[x] = low - belowLow;
            third[x] = chroma;
        }
    }

    @Override
    public void backward(float[][] row, int count) {
        float[] first = row[0];
        float[] second = row[1];
        float[] third = row[2];
        for (int x = 0; x < count; x++) {
            float hue = first[x];
            float least = second[x];
            float chroma = third[x];
            first[x] = least + chroma * share(hue);
            second[x] = least + chroma * share(hue - 1f / 3);
            third[x] = least + chroma * share(hue - 2f / 3);
        }
    }

    /** How much of a primary is in the pure colour that many turns from it: all up to a sixth, none from a third. */
    static float share(float turns) {
        float sixths = 6 * Math.abs(turns - (turns + ROUNDER - ROUNDER));
        return (Math.abs(sixths - 2) - Math.abs(sixths - 1) + 1) / 2;
    }

    private static float positive(float value) {
        return (value + Math.abs(value)) / 2;
    }
}
