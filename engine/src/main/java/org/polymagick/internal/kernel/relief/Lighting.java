package org.polymagick.internal.kernel.relief;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.window.Luma;
import org.polymagick.internal.kernel.window.Neighborhood;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Shape;

/** Lights the luma as a field of heights, by Lambert's law, with slopes from Prewitt's differences. */
public final class Lighting implements RowReader {
    /** The upward part of a normal whose other parts are sums of three differences. */
    private static final float UP = 2;

    private final Shape padded;
    private final RowWindow window;
    private final float[] light;
    private final boolean gray;
    private final float[] columns;
    private final float[] shifted;
    private final float[] across;
    private final float[] down;

    private Lighting(RowReader input, Shape padded, float[] light, boolean gray) {
        this.padded = padded;
        this.window = new RowWindow(Luma.appended(input, padded), padded.channels() + 1, padded.width(), 3);
        this.light = light;
        this.gray = gray;
        this.columns = new float[padded.width()];
        this.shifted = new float[padded.width() - 2];
        this.across = new float[shifted.length];
        this.down = new float[shifted.length];
    }

    /** The image under a distant light whose angles are in degrees; with {@code gray}, the light alone. Alpha stays. */
    public static Image apply(Image image, double azimuth, double elevation, boolean gray) {
        double flat = Math.cos(Math.toRadians(elevation));
        float[] light = {
            (float) (Math.cos(Math.toRadians(azimuth)) * flat),
            (float) (Math.sin(Math.toRadians(azimuth)) * flat),
            (float) Math.sin(Math.toRadians(elevation))
        };
        return Neighborhood.around(1).compute(image, (input, padded) -> new Lighting(input, padded, light, gray));
    }

    @Override
    public void read(int y, float[][] row) {
        window.slide(y, y + 2);
        int luma = padded.channels();
        slopes(window.row(y)[luma], window.row(y + 1)[luma], window.row(y + 2)[luma]);
        float[] shades = shifted;
        shade(across, down, light[0], light[1], light[2] * UP, shades);
        boolean inks = padded.colors() == 4;
        for (int c = 0; c < padded.channels(); c++) {
            System.arraycopy(window.row(y + 1)[c], 1, row[c], 0, shades.length);
            if (gray && c < padded.colors()) {
                Arrays.fill(row[c], 0, shades.length, inks ? 0 : 1);
            }
            if (inks ? c == 3 : c < padded.colors()) {
                darken(row[c], inks ? 1 : 0, shades);
            }
        }
    }

    private void slopes(float[] above, float[] level, float[] below) {
        mix(above, level, 1, columns);
        mix(columns, below, 1, columns);
        System.arraycopy(columns, 2, shifted, 0, shifted.length);
        mix(columns, shifted, -1, across);
        mix(below, above, -1, columns);
        System.arraycopy(columns, 1, shifted, 0, shifted.length);
        mix(columns, shifted, 1, down);
        System.arraycopy(columns, 2, shifted, 0, shifted.length);
        mix(down, shifted, 1, down);
    }

    private static void mix(float[] a, float[] b, float sign, float[] result) {
        for (int x = 0; x < result.length; x++) {
            result[x] = a[x] + sign * b[x];
        }
    }

    private static void shade(float[] across, float[] down, float lightX, float lightY, float above, float[] shades) {
        for (int x = 0; x < shades.length; x++) {
            float facing = across[x] * lightX + down[x] * lightY + above;
            shades[x] = Math.max(0, facing) / (float) Math.sqrt(across[x] * across[x] + down[x] * down[x] + UP * UP);
        }
    }

    private static void darken(float[] samples, float black, float[] shades) {
        for (int x = 0; x < shades.length; x++) {
            samples[x] = black + (samples[x] - black) * shades[x];
        }
    }
}
