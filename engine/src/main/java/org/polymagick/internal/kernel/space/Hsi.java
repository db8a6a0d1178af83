package org.polymagick.internal.kernel.space;

/** From red, green and blue to hue, saturation and intensity. The hue is a true angle, unlike the {@link Hexcone}'s. */
final class Hsi implements Conversion {
    private static final float SINE_60 = (float) Math.sqrt(0.75);

    @Override
    public void forward(float[][] row, int count) {
        for (int x = 0; x < count; x++) {
            float red = row[0][x];
            float green = row[1][x];
            float blue = row[2][x];
            float mean = (red + green + blue) / 3;
            row[0][x] = Polar.turns(red - (green + blue) / 2, SINE_60 * (green - blue));
            row[1][x] = mean > 0 ? 1 - Math.min(red, Math.min(green, blue)) / mean : 0;
            row[2][x] = mean;
        }
    }

    @Override
    public void backward(float[][] row, int count) {
        for (int x = 0; x < count; x++) {
            float red = Polar.cosine(row[0][x]);
            float green = Polar.cosine(row[0][x] - 1f / 3);
            float blue = -red - green;
            float mean = row[2][x];
            float reach = -mean * row[1][x] / Math.min(red, Math.min(green, blue));
            row[0][x] = mean + reach * red;
            row[1][x] = mean + reach * green;
            row[2][x] = mean + reach * blue;
        }
    }
}
