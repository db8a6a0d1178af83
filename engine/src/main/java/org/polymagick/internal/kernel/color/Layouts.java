package org.polymagick.internal.kernel.color;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;

/** Brings an image to the channels that something needs. Each method returns the image itself if it has them. */
public final class Layouts {

    private Layouts() {}

    /** With an alpha channel, opaque if it is new. */
    public static Image withAlpha(Image image) {
        if (image.hasAlpha()) {
            return image;
        }
        Shape shape = image.shape().withAlpha(true);
        return image.withMovedPixels(rearranged(image, shape, in -> (y, row) -> {
            in.read(y, row);
            Arrays.fill(row[shape.colors()], 0, shape.width(), 1f);
        }));
    }

    /** Without its alpha channel, so that hidden colours show. */
    public static Image withoutAlpha(Image image) {
        if (!image.hasAlpha()) {
            return image;
        }
        Shape shape = image.shape().withAlpha(false);
        return image.withPixels(rearranged(image, shape, in -> withSpareAlpha(in, shape, (row, alpha) -> {})));
    }

    /**
     * Without its alpha channel, as it looks on the user's background. Viewers ignore the one that a GIF or PNG suggests,
     * and it is often black, so it does not count.
     */
    @SuppressWarnings("ReferenceEquality") // A user who sets an equal colour has still chosen it.
    public static Image flattened(Image image) {
        Color background = image.get(Keys.BACKGROUND);
        return flattened(image, background == image.find(Keys.SOURCE_BACKGROUND) ? Color.WHITE : background);
    }

    /** Without its alpha channel, as it looks on that colour. Where the colour is itself transparent, white shows. */
    public static Image flattened(Image image, Color background) {
        if (!image.hasAlpha()) {
            return image;
        }
        double a = background.alpha();
        Color opaque = background.isOpaque()
                ? background
                : Color.rgb(
                        1 + a * (background.red() - 1),
                        1 + a * (background.green() - 1),
                        1 + a * (background.blue() - 1));
        Image source = ableToHold(image, opaque);
        float[] under = Paint.samples(opaque, source);
        Shape shape = source.shape().withAlpha(false).computed();
        return source.withPixels(source.pixels()
                .map(
                        shape,
                        in -> withSpareAlpha(in, shape, (row, alpha) -> {
                            for (int c = 0; c < shape.colors(); c++) {
                                blend(row[c], alpha, under[c]);
                            }
                        })));
    }

    private static void blend(float[] samples, float[] alpha, float under) {
        for (int x = 0; x < alpha.length; x++) {
            samples[x] = under + (samples[x] - under) * alpha[x];
        }
    }

    /** Reads colours into the caller's row and alpha into an array of its own, and hands both to {@code finish}. */
    private static RowReader withSpareAlpha(RowReader in, Shape opaque, BiConsumer<float[][], float[]> finish) {
        float[][] full = new float[opaque.colors() + 1][];
        full[opaque.colors()] = new float[opaque.width()];
        return (y, row) -> {
            System.arraycopy(row, 0, full, 0, opaque.colors());
            in.read(y, full);
            finish.accept(row, full[opaque.colors()]);
        };
    }

    /** In sRGB if it is grey. */
    public static Image inColor(Image image) {
        return image.shape().colors() == 1 ? inSpace(image, Colorspace.SRGB) : image;
    }

    /** With the colour channels and the alpha that painting in that colour needs. */
    public static Image ableToHold(Image image, Color color) {
        Image colored = color.isGray() ? image : inColor(image);
        return color.isOpaque() ? colored : withAlpha(colored);
    }

    /** In that colour space. An embedded profile that no longer fits the channels is applied and dropped. */
    public static Image inSpace(Image image, Colorspace space) {
        return image.colorspace() == space ? image : Recoding.to(IccConversion.toSrgb(image), space);
    }

    /** In that colour space, and with an alpha channel if one is wanted. One that it has stays in any case. */
    public static Image fitted(Image image, Colorspace space, boolean alpha) {
        Image colored = inSpace(image, space);
        return alpha ? withAlpha(colored) : colored;
    }

    /** The image in {@code space}, through a function from the colour channels of a row to those of the result. */
    static Image converted(Image image, Colorspace space, BiConsumer<float[][], float[][]> conversion) {
        Shape from = image.shape();
        Shape to = from.withColors(space.channels()).computed();
        Pixels pixels = image.pixels().map(to, in -> {
            float[][] source = from.newRow();
            return (y, row) -> {
                in.read(y, source);
                conversion.accept(source, row);
                if (from.alpha()) {
                    System.arraycopy(source[from.colors()], 0, row[to.colors()], 0, to.width());
                }
            };
        });
        return image.withPixels(pixels, space);
    }

    static Pixels rearranged(Image image, Shape shape, UnaryOperator<RowReader> reader) {
        return Pixels.of(new Stage(shape, image.pixels()) {
            @Override
            protected RowReader open(List<RowReader> readers) {
                return reader.apply(readers.get(0));
            }

            @Override
            protected boolean movesOnly() {
                return true;
            }
        });
    }
}
