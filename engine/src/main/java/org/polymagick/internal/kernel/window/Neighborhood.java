package org.polymagick.internal.kernel.window;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Size;

/** How far a filter looks to each side of a pixel. Beyond the edges it sees what the image's method puts there. */
public record Neighborhood(int left, int top, int right, int bottom) {
    /** The work of a filter. */
    @FunctionalInterface
    public interface Pass {
        /**
         * A reader for one band. The neighbourhood of its pixel (x, y) has its top left corner at (x, y) of the input,
         * whose shape is {@code padded}.
         */
        RowReader open(RowReader input, Shape padded);
    }

    /** A square around the pixel. */
    public static Neighborhood around(int reach) {
        return new Neighborhood(reach, reach, reach, reach);
    }

    /** A rectangle. Along an even side, the odd pixel lies to the left or above. */
    public static Neighborhood of(Size size) {
        return new Neighborhood(size.width() / 2, size.height() / 2, (size.width() - 1) / 2, (size.height() - 1) / 2);
    }

    public int width() {
        return left + 1 + right;
    }

    public int height() {
        return top + 1 + bottom;
    }

    /** The image through a filter that computes new samples. */
    public Image compute(Image image, Pass pass) {
        return filter(image, pass, false);
    }

    /** The image through a filter that only picks among the samples, which so keep their type. */
    public Image pick(Image image, Pass pass) {
        return filter(image, pass, true);
    }

    private Image filter(Image image, Pass pass, boolean picks) {
        Pixels padded = Surround.of(image).padded(left, top, right, bottom);
        Shape picked = padded.shape().withSize(image.size());
        return image.withPixels(Pixels.of(new Stage(picks ? picked : picked.computed(), padded) {
            @Override
            protected RowReader open(List<RowReader> readers) {
                return pass.open(readers.get(0), padded.shape());
            }

            @Override
            protected int warmUpRows() {
                return top + bottom;
            }
        }));
    }
}
