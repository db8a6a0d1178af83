package org.polymagick.internal.kernel.denoise;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Pace;
import org.polymagick.internal.kernel.window.Neighborhood;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Size;

/**
 * Mean shift: moves a disc to the mean place and colour of the like pixels under it, again and again, until it rests. A
 * disc may drift only a few times its radius, which lets the filter stream.
 */
public final class ModeSeeker implements RowReader {
    private static final int MOST_STEPS = 100;
    private static final int DRIFT_IN_RADII = 6;

    /** The squared step, in pixels and 8-bit levels together, at which a disc counts as resting. */
    private static final float REST = 3;

    private final Pace pace = new Pace();
    private final Shape padded;
    private final int colors;
    private final int reachX;
    private final int reachY;
    private final int drift;

    /** How many times a squared difference counts: a grey one stands for red, green and blue. */
    private final int repeats;

    private final float limit;

    /** How far the disc reaches to each side, for each of its rows. */
    private final int[] spans;

    private final RowWindow window;
    private final float[][][] lines;
    private final float[] zeros;

    /** Four colours, of which those that the image lacks stay 0, and alpha. */
    private final float[] mean = new float[5];

    private int column;
    private int line;
    private float placeX;
    private float placeY;

    private ModeSeeker(RowReader input, Shape padded, Size size, double distance) {
        this.padded = padded;
        this.colors = padded.colors();
        this.reachX = size.width() / 2;
        this.reachY = size.height() / 2;
        this.drift = drift(size);
        this.repeats = colors == 1 ? 3 : 1;
        this.limit = (float) (distance * distance / repeats);
        this.spans = new int[2 * reachY + 1];
        Arrays.setAll(spans, v -> {
            long room = (long) reachX * reachY - (long) (v - reachY) * (v - reachY);
            return room < 0 ? -1 : Math.min(reachX, (int) Math.sqrt((double) room));
        });
        this.lines = new float[2 * (reachY + drift) + 1][][];
        this.window = new RowWindow(input, padded.channels(), padded.width(), lines.length);
        this.zeros = new float[padded.width()];
    }

    /** The image filtered with discs inside that size, which take in colours within a distance on a scale of 0 to 1. */
    public static Image apply(Image image, Size size, double distance) {
        int across = size.width() / 2 + drift(size);
        int down = size.height() / 2 + drift(size);
        return new Neighborhood(across, down, across, down)
                .compute(image, (input, padded) -> new ModeSeeker(input, padded, size, distance));
    }

    private static int drift(Size size) {
        int squaredRadius = (size.width() / 2) * (size.height() / 2);
        return DRIFT_IN_RADII * (int) Math.ceil(Math.sqrt(squaredRadius));
    }

    @Override
    public void read(int y, float[][] row) {
        window.slide(y, y + lines.length - 1);
        for (int v = 0; v < lines.length; v++) {
            lines[v] = window.row(y + v);
        }
        for (int x = 0; x < padded.width() - 2 * (reachX + drift); x++) {
            seek(x + reachX + drift);
            for (int c = 0; c < padded.channels(); c++) {
                row[c][x] = mean[c < colors ? c : 4];
            }
        }
    }

    private void seek(int home) {
        column = home;
        line = reachY + drift;
        placeX = 0;
        placeY = 0;
        for (int c = 0; c < padded.channels(); c++) {
            mean[c < colors ? c : 4] = lines[line][c][column];
        }
        for (int i = 0; i < MOST_STEPS && step() > REST; i++) {
            column = home + Math.max(-drift, Math.min(drift, Math.round(placeX)));
            line = reachY + drift + Math.max(-drift, Math.min(drift, Math.round(placeY)));
        }
    }

    /** Takes the means under the disc, and gives the square of how far they moved. Sums in locals stay in registers. */
    private float step() {
        pace.spend((2L * reachX + 1) * spans.length);
        float mean0 = mean[0];
        float mean1 = mean[1];
        float mean2 = mean[2];
        float mean3 = mean[3];
        float sum0 = 0;
        float sum1 = 0;
        float sum2 = 0;
        float sum3 = 0;
        float total = 0;
        int count = 0;
        int sumX = 0;
        int sumY = 0;
        for (int v = -reachY; v <= reachY; v++) {
            float[][] samples = lines[line + v];
            float[] first = samples[0];
            float[] second = colors > 1 ? samples[1] : zeros;
            float[] third = colors > 1 ? samples[2] : zeros;
            float[] fourth = colors > 3 ? samples[3] : zeros;
            int span = spans[v + reachY];
            for (int u = -span; u <= span; u++) {
                float d0 = first[column + u] - mean0;
                float d1 = second[column + u] - mean1;
                float d2 = third[column + u] - mean2;
                float d3 = fourth[column + u] - mean3;
                if (d0 * d0 + d1 * d1 + d2 * d2 + d3 * d3 <= limit) {
                    float alpha = padded.alpha() ? samples[colors][column + u] : 1;
                    sum0 += alpha * d0;
                    sum1 += alpha * d1;
                    sum2 += alpha * d2;
                    sum3 += alpha * d3;
                    total += alpha;
                    count++;
                    sumX += u;
                    sumY += v;
                }
            }
        }
        if (total <= 0) {
            return 0;
        }
        mean[4] = total / count;
        float colorStep = move(0, sum0 / total) + move(1, sum1 / total) + move(2, sum2 / total) + move(3, sum3 / total);
        float dx = (float) sumX / count;
        float dy = (float) sumY / count;
        placeX += dx;
        placeY += dy;
        return dx * dx + dy * dy + colorStep * repeats * 255 * 255;
    }

    private float move(int color, float by) {
        mean[color] += by;
        return by * by;
    }
}
