package org.polymagick.internal.kernel.compare;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Colorspace;

/** Two images with one layout, whose samples can be set side by side. */
public record ImagePair(Image first, Image second) {
    /** Brings both to the first one's colour space, or the second one's if the first is grey, with alpha if either has it. */
    public static ImagePair alike(Image first, Image second) {
        Colorspace space = (first.shape().colors() == 1 && second.shape().colors() > 1 ? second : first).colorspace();
        boolean alpha = first.hasAlpha() || second.hasAlpha();
        return new ImagePair(Layouts.fitted(first, space, alpha), Layouts.fitted(second, space, alpha));
    }

    /** As {@link #alike}, and also of one size: as in PerlMagick, each goes on to the right and below by its virtual pixels. */
    static ImagePair aligned(Image first, Image second) {
        ImagePair alike = alike(first, second);
        int width = Math.max(first.width(), second.width());
        int height = Math.max(first.height(), second.height());
        return alike.map(image ->
                image.withMovedPixels(Surround.of(image).padded(0, 0, width - image.width(), height - image.height())));
    }

    private ImagePair map(UnaryOperator<Image> change) {
        return new ImagePair(change.apply(first), change.apply(second));
    }

    /** Makes a row from the same row of both images. */
    @FunctionalInterface
    interface Mixer {
        void mix(float[][] a, float[][] b, float[][] result);
    }

    /** Pixels that come from both images, whose colours are weighted by alpha. They must have one size. */
    Pixels mixed(Shape result, Mixer mixer) {
        return stacked().map(result, in -> {
            Rows rows = new Rows(first.shape());
            return (y, row) -> {
                in.read(y, rows.both);
                mixer.mix(rows.a, rows.b, row);
            };
        });
    }

    /** Hands {@code sink} what {@code measure} finds in each row of both, from top to bottom, as for {@link #mixed}. */
    <T> void forEachRow(BiFunction<float[][], float[][], T> measure, Consumer<T> sink) {
        stacked()
                .<T>scan(
                        1,
                        () -> {
                            Rows rows = new Rows(first.shape());
                            return (in, y, end) -> {
                                in.read(y, rows.both);
                                return measure.apply(rows.a, rows.b);
                            };
                        },
                        found -> {
                            sink.accept(found);
                            return true;
                        });
    }

    /** The channels of the first image and then those of the second, so that one scan streams both. */
    private Pixels stacked() {
        Shape shape = first.shape();
        int channels = shape.channels();
        Shape both = new Shape(shape.width(), shape.height(), 2 * channels, false, SampleType.FLOAT);
        return Pixels.of(new Stage(both, first.pixels(), second.pixels()) {
            @Override
            protected RowReader open(List<RowReader> readers) {
                RowReader left = Premultiplied.reader(readers.get(0), shape);
                RowReader right = Premultiplied.reader(readers.get(1), shape);
                float[][] later = new float[channels][];
                return (y, row) -> {
                    System.arraycopy(row, channels, later, 0, channels);
                    left.read(y, row);
                    right.read(y, later);
                };
            }

            @Override
            protected boolean movesOnly() {
                return true;
            }
        });
    }

    /** A row of each image, and the same arrays as one stacked row. */
    private static final class Rows {
        final float[][] a;
        final float[][] b;
        final float[][] both;

        Rows(Shape shape) {
            both = new float[2 * shape.channels()][shape.width()];
            a = Arrays.copyOf(both, shape.channels());
            b = Arrays.copyOfRange(both, shape.channels(), both.length);
        }
    }
}
