package org.polymagick.internal.kernel.morphology;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Pace;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.morphology.Element.Run;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.value.Intensity;

/** Takes the whole pixel of the darkest or brightest neighbour. Among equals the first in reading order wins. */
final class IntensityStage extends Stage {
    private final Shape padded;
    private final Element element;
    private final Intensity method;
    private final Extreme extreme;

    /** A cell's number has its column in this many low bits, and its row above them. */
    private final int columnBits;

    private IntensityStage(Image image, Pixels padded, Element element, Extreme extreme) {
        super(image.shape().withType(padded.shape().type()), padded);
        this.padded = padded.shape();
        this.element = element;
        this.method = image.get(Intensities.METHOD);
        this.extreme = extreme;
        this.columnBits = Integer.SIZE - Integer.numberOfLeadingZeros(element.width());
    }

    static Image extreme(Image image, Kernel kernel, Extreme extreme) {
        Pixels padded = Primitives.padded(image, kernel);
        return image.withPixels(Pixels.of(new IntensityStage(image, padded, Primitives.shapeOf(kernel), extreme)));
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        int channels = padded.channels();
        RowWindow window = new RowWindow(ranked(readers.get(0)), channels + 1, padded.width(), element.height());
        long[] best = new long[shape().width()];
        float[][] lines = new float[element.height()][];
        Pace pace = new Pace();
        return (y, row) -> {
            window.slide(y, y + warmUpRows());
            Arrays.fill(best, Long.MAX_VALUE);
            for (int i = 0; i < element.runs().size(); i++) {
                Run run = element.runs().get(i);
                for (int dx = run.dx(); dx < run.dx() + run.length(); dx++) {
                    pace.spend(best.length);
                    challenge(best, window.row(y + run.dy())[channels], dx, (run.dy() << columnBits) | dx);
                }
            }
            for (int c = 0; c < channels; c++) {
                for (int dy = 0; dy < lines.length; dy++) {
                    lines[dy] = window.row(y + dy)[c];
                }
                gather(best, lines, row[c]);
            }
        };
    }

    /** Adds a last channel of ranks: bit patterns that sort as the intensities do, with the winner least. */
    private RowReader ranked(RowReader input) {
        float sign = extreme == Extreme.LEAST ? 1 : -1;
        return (y, row) -> {
            input.read(y, row);
            float[] ranks = row[padded.channels()];
            if (padded.colors() == 1) {
                System.arraycopy(row[0], 0, ranks, 0, ranks.length);
            } else {
                Intensities.row(method, row, ranks, ranks.length);
            }
            for (int x = 0; x < ranks.length; x++) {
                int bits = Float.floatToRawIntBits(sign * ranks[x]);
                ranks[x] = Float.intBitsToFloat((bits ^ ((bits >> 31) | Integer.MIN_VALUE)) >>> 2);
            }
        };
    }

    /** The rank and the cell are packed into one number, so that choosing needs no branch. */
    private static void challenge(long[] best, float[] ranks, int dx, int cell) {
        for (int x = 0; x < best.length; x++) {
            long lead = (((long) Float.floatToRawIntBits(ranks[x + dx]) << 32) | cell) - best[x];
            best[x] += lead & (lead >> 63);
        }
    }

    private void gather(long[] best, float[][] lines, float[] samples) {
        for (int x = 0; x < best.length; x++) {
            int cell = (int) best[x];
            samples[x] = lines[cell >> columnBits][x + (cell & ((1 << columnBits) - 1))];
        }
    }

    @Override
    protected int warmUpRows() {
        return element.height() - 1;
    }
}
