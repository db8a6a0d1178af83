package org.polymagick.internal.kernel.fx;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.sample.Interpolator;
import org.polymagick.internal.kernel.sample.Plane;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Interpolation;
import org.polymagick.value.VirtualPixel;

/** The pixels of one frame, as one thread's lanes see them. */
final class Feed {
    /** Beyond this, a column plus the number of lanes might overflow. */
    private static final double FARTHEST = 1 << 30;

    private final float[][] pixels;
    private final float[] spare = new float[Lanes.MOST];
    private final float[] pixel;
    private float[][] row = {};
    private @Nullable Stored stored;

    /** Random access; {@code exact} if interpolating on a pixel's centre gives that pixel. */
    private record Stored(Plane plane, Interpolator interpolator, boolean exact) {}

    Feed(Shape shape) {
        this.pixels = new float[shape.channels()][Lanes.MOST];
        this.pixel = new float[shape.channels()];
    }

    /** A feed for each of the frames that the compilation's programs read. It stores those that need it, here and now. */
    static Supplier<Feed[]> of(Compilation compilation, @Nullable VirtualPixel edges) {
        List<Image> frames = compilation.scene().frames();
        Map<Integer, Raster> rasters = new HashMap<>();
        compilation
                .stored()
                .forEach(index -> rasters.put(index, frames.get(index).pixels().raster()));
        return () -> {
            Feed[] feeds = new Feed[frames.size()];
            compilation
                    .streamed()
                    .forEach(index -> feeds[index] = new Feed(frames.get(index).shape()));
            rasters.forEach((index, raster) -> {
                Image image = frames.get(index);
                Surround surround = Surround.of(image, image.get(Sampling.VIRTUAL_PIXEL, edges));
                Interpolation method = image.get(Sampling.INTERPOLATE);
                boolean exact = EnumSet.of(Interpolation.BILINEAR, Interpolation.NEAREST, Interpolation.INTEGER)
                        .contains(method);
                feeds[index] = new Feed(image.shape());
                feeds[index].stored =
                        new Stored(new Plane(surround, raster), new Interpolator(surround, raster, method), exact);
            });
            return feeds;
        };
    }

    /** Gives it the array that will always hold the frame's current row. */
    void follow(float[][] current) {
        row = current;
    }

    float[] spare() {
        return spare;
    }

    /** The lanes' own pixels. */
    float[][] here(Lanes lanes) {
        for (int c = 0; c < pixels.length; c++) {
            System.arraycopy(row[c], lanes.x(), pixels[c], 0, lanes.count());
        }
        return pixels;
    }

    /** The pixels at those places, in the active lanes. */
    float[][] at(double[] xs, double[] ys, double[] active, int count) {
        Stored from = Objects.requireNonNull(stored);
        if (from.exact && isStretch(xs, ys, count)) {
            from.plane.read((int) xs[0], (int) ys[0], count, pixels);
            return pixels;
        }
        for (int i = 0; i < count; i++) {
            if (active[i] == 0) {
                continue;
            }
            double x = Double.isNaN(xs[i]) ? 0 : xs[i];
            double y = Double.isNaN(ys[i]) ? 0 : ys[i];
            if (from.exact && isWhole(x) && isWhole(y)) {
                from.plane.pixel((int) x, (int) y, pixel);
            } else {
                from.interpolator.sample(x, y, pixel);
            }
            for (int c = 0; c < pixel.length; c++) {
                pixels[c][i] = pixel[c];
            }
        }
        return pixels;
    }

    /** Whether the places are neighbouring pixels of one row. */
    private static boolean isStretch(double[] xs, double[] ys, int count) {
        for (int i = 1; i < count; i++) {
            if (xs[i] != xs[i - 1] + 1 || ys[i] != ys[0]) {
                return false;
            }
        }
        return isWhole(xs[0]) && isWhole(ys[0]);
    }

    private static boolean isWhole(double coordinate) {
        return (int) coordinate == coordinate && Math.abs(coordinate) < FARTHEST;
    }
}
