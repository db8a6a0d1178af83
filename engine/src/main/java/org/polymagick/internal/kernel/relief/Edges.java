package org.polymagick.internal.kernel.relief;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.convolve.Convolution;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.histogram.Stretching;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.kernel.window.Fold;
import org.polymagick.internal.kernel.window.Luma;
import org.polymagick.internal.kernel.window.Neighborhood;
import org.polymagick.internal.kernel.window.SlidingBox;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;
import org.polymagick.value.Size;

/** Finds edges with a square Laplacian: how much brighter a pixel is than each of its neighbours, summed. */
public final class Edges {
    /** Up to this reach a plain convolution beats sliding sums. */
    private static final int SMALL = 1;

    private Edges() {}

    /** The edges of the colours as seen on black, with alpha unchanged. A radius of 0 stands for 2. */
    public static Image of(Image image, double radius) {
        int reach = new Gaussian(radius, 0.5).lineReach();
        if (reach <= SMALL) {
            return Convolution.apply(image, Kernel.square(-1, -1, -1, -1, 8, -1, -1, -1, -1), 0, Channels.DEFAULT);
        }
        return Neighborhood.around(reach).compute(image, (input, padded) -> laplacian(input, padded, reach));
    }

    private static RowReader laplacian(RowReader input, Shape padded, int reach) {
        int side = 2 * reach + 1;
        int width = padded.width() - 2 * reach;
        double area = (double) side * side;
        RowWindow window = new RowWindow(Premultiplied.reader(input, padded), padded.channels(), padded.width(), side);
        RowReader colors = (y, row) -> {
            for (int c = 0; c < padded.colors(); c++) {
                System.arraycopy(window.row(y)[c], 0, row[c], 0, padded.width());
            }
        };
        SlidingBox box =
                new SlidingBox(colors, padded.colors(), padded.width(), new Size(side, side), List.of(Fold.SUM));
        return (y, row) -> {
            window.slide(y, y + side - 1);
            box.moveTo(y);
            for (int c = 0; c < padded.channels(); c++) {
                System.arraycopy(window.row(y + reach)[c], reach, row[c], 0, width);
                if (c < padded.colors()) {
                    subtract(row[c], area, box.result(c, 0), width);
                }
            }
        };
    }

    private static void subtract(float[] samples, double area, double[] sums, int count) {
        for (int x = 0; x < count; x++) {
            samples[x] = (float) (samples[x] * area - sums[x]);
        }
    }

    /** As {@link #of}, but held to the range from 0 to 1 also for floats, whose edges a blur would else cancel. */
    public static Image clamped(Image image, double radius) {
        Image edges = of(image, radius);
        Shape held = edges.shape().withType(SampleType.SHORT);
        return held.equals(edges.shape())
                ? edges
                : edges.withPixels(edges.pixels().map(held, in -> in));
    }

    /** Edges as a drawing: normalized, and then inverted. */
    public static Image darkOnWhite(Image edges) {
        return Tone.apply(Stretching.normalized(edges, Channels.DEFAULT), Channels.DEFAULT, Curve.of(x -> 1 - x));
    }

    /** One channel that tells how near each pixel is to an edge: blurred edges, stretched to span 0 to 1. */
    public static Pixels nearness(Image image, Gaussian gaussian) {
        Pixels blurred = gaussian.blur(Layouts.withoutAlpha(clamped(image, gaussian.radius())))
                .pixels();
        Shape result = blurred.shape().withColors(1).withType(SampleType.SHORT);
        return Pixels.defer(result, () -> stretchedLuma(blurred, result), blurred);
    }

    /** One pass stores the luma and finds the range, which is that of all the channels together. */
    private static Pixels stretchedLuma(Pixels pixels, Shape result) {
        Shape shape = pixels.shape();
        Raster.Builder stored = Raster.builder(result);
        int[] range = {Level.QUANTUM, 0};
        pixels.<int[]>scan(
                1,
                () -> {
                    float[][] row = shape.newRow();
                    float[][] luma = result.newRow();
                    return (rows, y, end) -> {
                        rows.read(y, row);
                        strength(row, shape, luma[0]);
                        stored.write(y, luma);
                        return range(row);
                    };
                },
                found -> {
                    range[0] = Math.min(range[0], found[0]);
                    range[1] = Math.max(range[1], found[1]);
                    return true;
                });
        float least = Samples.ofShort(range[0]);
        float gain = (float) Level.QUANTUM / Math.max(1, range[1] - range[0]);
        return Pixels.of(stored.build()).map(result, in -> (y, row) -> {
            in.read(y, row);
            for (int x = 0; x < result.width(); x++) {
                row[0][x] = (row[0][x] - least) * gain;
            }
        });
    }

    /** The luma, but of inks the share of light that they take, so that no edge is 0 in every layout. */
    private static void strength(float[][] row, Shape shape, float[] result) {
        Luma.of(row, shape, result);
        for (int x = 0; shape.colors() == 4 && x < result.length; x++) {
            result[x] = 1 - result[x];
        }
        Samples.round(result, result.length, SampleType.SHORT);
    }

    private static int[] range(float[][] row) {
        int least = Level.QUANTUM;
        int greatest = 0;
        for (float[] samples : row) {
            for (float sample : samples) {
                least = Math.min(least, Samples.toShort(sample));
                greatest = Math.max(greatest, Samples.toShort(sample));
            }
        }
        return new int[] {least, greatest};
    }
}
