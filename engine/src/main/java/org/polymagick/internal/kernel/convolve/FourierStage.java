package org.polymagick.internal.kernel.convolve;

import java.util.List;
import java.util.function.BiConsumer;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.fourier.Spectrum;
import org.polymagick.internal.kernel.fourier.Tiles;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/**
 * Does what a {@link TapStage} does for one large grid, at a cost that hardly grows with it. Tiles lie at fixed places,
 * so a row does not depend on where its band began.
 */
final class FourierStage extends Stage {
    private final Shape padded;
    private final Tiles tiles;
    private final Spectrum weights;
    private final BiConsumer<float[][], Shape> finish;

    FourierStage(Shape shape, Pixels padded, double[][] grid, BiConsumer<float[][], Shape> finish) {
        super(shape, padded);
        this.padded = padded.shape();
        this.tiles = Tiles.of(this.padded.size(), new Size(grid[0].length, grid.length));
        this.finish = finish;
        this.weights = Spectrum.of(tiles.size(), false).transform((y, samples) -> {
            if (y < grid.length) {
                System.arraycopy(grid[y], 0, samples, 0, grid[y].length);
            }
        });
    }

    @Override
    protected int firstInputRow(int input, int y) {
        return y - y % tiles.step().height();
    }

    @Override
    protected int warmUpRows() {
        return tiles.size().height();
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        return new Band(Premultiplied.reader(readers.get(0), padded));
    }

    /** Computes a row of tiles at a time. */
    private final class Band implements RowReader {
        private final RowWindow window;
        private final Spectrum signal = weights.another();
        private final Spectrum product = weights.another();
        private final float[][][] sums;
        private int top = -1;

        Band(RowReader input) {
            window = new RowWindow(input, padded.channels(), padded.width(), Math.min(padded.height(), warmUpRows()));
            sums = new float[Math.min(shape().height(), tiles.step().height())][padded.channels()][shape().width()];
        }

        @Override
        public void read(int y, float[][] row) {
            if (firstInputRow(0, y) != top) {
                top = firstInputRow(0, y);
                window.slide(top, Math.min(padded.height(), top + tiles.size().height()) - 1);
                int first = top / tiles.step().height() * tiles.across();
                for (int tile = first; tile < first + tiles.across(); tile++) {
                    for (int c = 0; c < padded.channels(); c++) {
                        correlate(tiles.placesOf(tile), c);
                    }
                }
            }
            for (int c = 0; c < padded.channels(); c++) {
                System.arraycopy(sums[y - top][c], 0, row[c], 0, shape().width());
            }
            finish.accept(row, shape());
        }

        private void correlate(Region places, int channel) {
            int left = places.x();
            signal.transform((y, samples) -> {
                int count = top + y < padded.height() ? Math.min(samples.length, padded.width() - left) : 0;
                float[] source = window.row(top + y)[channel];
                for (int x = 0; x < count; x++) {
                    samples[x] = source[left + x];
                }
            });
            product.clear().addCorrelation(signal, weights, 1).invert((y, samples) -> {
                for (int x = 0; y < places.height() && x < places.width(); x++) {
                    sums[y][channel][left + x] = (float) samples[x];
                }
            });
        }
    }
}
