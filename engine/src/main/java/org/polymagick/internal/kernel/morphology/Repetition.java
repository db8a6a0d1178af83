package org.polymagick.internal.kernel.morphology;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;

/** Applies a step again and again. */
final class Repetition {
    /** So few steps stream through each other. More are stored one by one, to see when they stop changing anything. */
    private static final int FEW = 8;

    private Repetition() {}

    /**
     * The image after that many steps. A negative number means until nothing changes, but at most once for each pixel of
     * the longer side, since some steps never come to rest.
     */
    static Image of(Image image, int times, UnaryOperator<Image> step) {
        if (times >= 0 && times <= FEW) {
            Image result = image;
            for (int i = 0; i < times; i++) {
                Job.current().checkpoint();
                result = step.apply(result);
            }
            return result;
        }
        int most = times < 0 ? Math.max(image.width(), image.height()) : times;
        Image first = step.apply(image);
        return first.withPixels(Pixels.defer(first.shape(), () -> settled(first, most - 1, step), first.pixels()));
    }

    private static Pixels settled(Image start, int most, UnaryOperator<Image> step) {
        Image image = start;
        Raster before = image.pixels().raster();
        for (int i = 0; i < most; i++) {
            image = step.apply(image);
            Raster after = image.pixels().raster();
            if (same(before, after)) {
                break;
            }
            before = after;
        }
        return image.pixels();
    }

    private static boolean same(Raster one, Raster other) {
        float[][] ones = one.shape().newRow();
        float[][] others = other.shape().newRow();
        for (int y = 0; y < one.shape().height(); y++) {
            one.read(y, ones);
            other.read(y, others);
            if (!Arrays.deepEquals(ones, others)) {
                return false;
            }
        }
        return true;
    }
}
