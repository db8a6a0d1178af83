package org.polymagick.internal.operator.composite;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.compare.Comparison;
import org.polymagick.internal.kernel.compare.ImagePair;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;

/**
 * Measures how far the picture is from another of its size, and leaves its pixels alone. The attribute error gets the mean
 * error from 0 to 65535, mean-error the mean squared error from 0 to 1, and maximum-error the largest from 0 to 1.
 */
@Operator(example = "image: reference")
public record Difference(
        @Param("picture to compare with") Image image,

        @Param("how far a pixel may be off and count as equal; by default the image's own setting") @Nullable
        Level fuzz)
        implements CanvasOperator {

    @Override
    public Image apply(Image own) {
        if (!own.size().equals(image.size())) {
            throw new IllegalArgumentException("image sizes differ: " + own.size() + " and " + image.size());
        }
        ImagePair pair = ImagePair.alike(own, image);
        Level reach = own.get(Keys.FUZZ, fuzz);
        Image other = reach.unit() == 0
                ? pair.second()
                : forgiven(pair, new Fuzz(reach, pair.first().shape()));
        return new Comparison(pair.first(), other, Channels.DEFAULT, new Level(0))
                .errors()
                .recordedIn(own);
    }

    /** The second image, with the first one's pixels wherever the two match. */
    private static Image forgiven(ImagePair pair, Fuzz likeness) {
        Pixels first = pair.first().pixels();
        Pixels second = pair.second().pixels();
        Shape shape = first.shape().holding(second.shape().type());
        return pair.second().withPixels(Zip.onto(shape, second, first, (row, own) -> {
            float[] pixel = new float[own.length];
            for (int x = 0; x < shape.width(); x++) {
                for (int c = 0; c < pixel.length; c++) {
                    pixel[c] = own[c][x];
                }
                boolean alike = likeness.matches(row, x, pixel);
                for (int c = 0; alike && c < pixel.length; c++) {
                    row[c][x] = pixel[c];
                }
            }
        }));
    }
}
