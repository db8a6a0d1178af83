package org.polymagick.internal.kernel.statistic;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Pace;
import org.polymagick.internal.kernel.window.Luma;
import org.polymagick.internal.kernel.window.Neighborhood;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/**
 * Gives each pixel the colour of a neighbour whose brightness, on 256 levels, is the commonest in a square. Among equally
 * common levels it takes the one that is complete first in reading order, and of that level the last pixel.
 */
public final class CommonestTone implements RowReader {
    private static final int LEVELS = 256;

    private final Pace pace = new Pace();
    private final int side;
    private final int channels;
    private final int width;
    private final RowWindow window;
    private final float[][][] rows;
    private final float[][] tones;
    private final int[] counts = new int[LEVELS];

    /** For each count, how many levels have at least that many pixels. */
    private final int[] reaching;

    /** For each level, the last search that met it. */
    private final long[] met = new long[LEVELS];

    private long search;
    private int most;

    private CommonestTone(RowReader input, Shape padded, int side) {
        this.side = side;
        this.channels = padded.channels();
        this.width = padded.width() - side + 1;
        this.window = new RowWindow(withTones(input, padded), channels + 1, padded.width(), side);
        this.rows = new float[side][][];
        this.tones = new float[side][];
        this.reaching = new int[side * side + 2];
    }

    /** The image filtered over squares that reach that far to each side. */
    public static Image apply(Image image, int reach) {
        return Neighborhood.around(reach)
                .pick(image, (input, padded) -> new CommonestTone(input, padded, 2 * reach + 1));
    }

    private static RowReader withTones(RowReader input, Shape padded) {
        RowReader withLuma = Luma.appended(input, padded);
        return (y, row) -> {
            withLuma.read(y, row);
            Samples.round(row[padded.channels()], padded.width(), SampleType.BYTE);
        };
    }

    @Override
    public void read(int y, float[][] row) {
        window.slide(y, y + side - 1);
        for (int v = 0; v < side; v++) {
            rows[v] = window.row(y + v);
            tones[v] = rows[v][channels];
        }
        Arrays.fill(counts, 0);
        Arrays.fill(reaching, 0);
        most = 0;
        for (int x = 0; x < side - 1; x++) {
            add(x);
        }
        for (int x = 0; x < width; x++) {
            pace.spend(side);
            add(x + side - 1);
            copyWinner(x, row);
            remove(x);
        }
    }

    private void add(int column) {
        for (float[] line : tones) {
            int count = ++counts[Samples.toByte(line[column])];
            reaching[count]++;
            most = Math.max(most, count);
        }
    }

    private void remove(int column) {
        for (float[] line : tones) {
            reaching[counts[Samples.toByte(line[column])]--]--;
        }
        while (most > 0 && reaching[most] == 0) {
            most--;
        }
    }

    /** Reads backwards until it has met every leading level. Those are common, so it seldom reads far. */
    private void copyWinner(int x, float[][] row) {
        search++;
        int leaders = reaching[most];
        for (int v = side - 1; v >= 0; v--) {
            float[] line = tones[v];
            for (int u = x + side - 1; u >= x; u--) {
                int level = Samples.toByte(line[u]);
                if (counts[level] == most && met[level] != search) {
                    met[level] = search;
                    if (--leaders == 0) {
                        for (int c = 0; c < channels; c++) {
                            row[c][x] = rows[v][c][u];
                        }
                        return;
                    }
                }
            }
        }
    }
}
