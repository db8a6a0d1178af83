package org.polymagick.internal.kernel.color;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.space.Conversions;
import org.polymagick.internal.kernel.space.Transfer;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Intensity;
import org.polymagick.value.Size;

/** Colours as the samples of an image, and back. */
public final class Paint {
    private Paint() {}

    /** One sample for each of the image's channels. See {@link Layouts#ableToHold} for making sure that they suffice. */
    public static float[] samples(Color color, Image image) {
        double[] colors = components(color, image.colorspace());
        float[] samples = new float[image.shape().channels()];
        for (int c = 0; c < samples.length; c++) {
            samples[c] = (float) (c < colors.length ? colors[c] : color.alpha());
        }
        Samples.round(samples, samples.length, SampleType.SHORT);
        return samples;
    }

    /** The same with the colour's alpha last, whether or not the image has any. */
    public static float[] samplesWithAlpha(Color color, Image image) {
        int colors = image.shape().colors();
        float[] samples = Arrays.copyOf(samples(color, image), colors + 1);
        samples[colors] = (float) color.alpha();
        return samples;
    }

    private static double[] components(Color color, Colorspace space) {
        if (space == Colorspace.CMYK) {
            return color.inks();
        } else if (space == Colorspace.SRGB) {
            return new double[] {color.red(), color.green(), color.blue()};
        }
        float[][] pixel = {{(float) color.red()}, {(float) color.green()}, {(float) color.blue()}};
        if (space.channels() == 1) {
            boolean linear = space == Colorspace.LINEAR_GRAY;
            Intensities.row(linear ? Intensity.REC709_LUMINANCE : Intensity.REC709_LUMA, pixel, pixel[0], 1);
            return new double[] {pixel[0][0]};
        }
        Conversions.to(space).forward(pixel, 1);
        return new double[] {pixel[0][0], pixel[1][0], pixel[2][0]};
    }

    /** The colour of one of the image's pixels, in whatever space that is. It undoes {@link #samples}. */
    public static Color color(float[] samples, Image image) {
        float[] plain = samples.clone();
        Colorspace space = image.colorspace();
        if (space == Colorspace.LINEAR_GRAY) {
            plain[0] = Transfer.LINEAR.back().at(samples[0]);
        } else if (space.channels() == 3 && space != Colorspace.SRGB) {
            float[][] pixel = {{samples[0]}, {samples[1]}, {samples[2]}};
            Conversions.to(space).backward(pixel, 1);
            for (int c = 0; c < pixel.length; c++) {
                plain[c] = pixel[c][0];
            }
        }
        return color(plain, image.shape());
    }

    /** The colour of a grey, sRGB or CMYK pixel with that layout. */
    public static Color color(float[] samples, Shape shape) {
        Color opaque =
                switch (shape.colors()) {
                    case 1 -> Color.rgb(samples[0], samples[0], samples[0]);
                    case 4 -> Color.cmyk(samples[0], samples[1], samples[2], samples[3]);
                    default -> Color.rgb(samples[0], samples[1], samples[2]);
                };
        return shape.alpha() ? opaque.withAlpha(samples[shape.colors()]) : opaque;
    }

    /** The narrowest type that holds those samples. */
    public static SampleType typeOf(float[] samples) {
        for (float sample : samples) {
            if (Samples.toShort(sample) % 257 != 0) {
                return SampleType.SHORT;
            }
        }
        return SampleType.BYTE;
    }

    /** Pixels of that size and layout which all hold those samples. */
    public static Pixels solid(Shape layout, float[] samples) {
        Shape shape = layout.withType(typeOf(samples));
        return Pixels.of(new Stage(shape) {
            @Override
            protected RowReader open(List<RowReader> none) {
                return (y, row) -> {
                    for (int c = 0; c < samples.length; c++) {
                        Arrays.fill(row[c], 0, shape.width(), samples[c]);
                    }
                };
            }

            @Override
            protected boolean movesOnly() {
                return true;
            }
        });
    }

    /** Pixels of that size and colour, in the image's layout, which must be able to hold the colour. */
    public static Pixels solid(Image layout, Size size, Color color) {
        return solid(layout.shape().withSize(size), samples(color, layout));
    }

    /** The image at that size and all of one colour, with the colour channels and the alpha that this needs. */
    public static Image filled(Image image, Size size, Color color) {
        Image layout = Layouts.ableToHold(image, color);
        return layout.withPixels(solid(layout, size, color));
    }

    /** A new sRGB or CMYK image of one colour. */
    public static Image canvas(Size size, Color color) {
        Shape shape =
                new Shape(size.width(), size.height(), color.isCmyk() ? 4 : 3, !color.isOpaque(), SampleType.BYTE);
        return Image.of(solid(shape, samples(color, Image.of(solid(shape, new float[shape.channels()])))));
    }

    /** A reader whose fully transparent pixels hide that colour. The image has alpha, and can hold the colour. */
    public static RowReader hiding(RowReader reader, Image image, Color color) {
        float[] hidden = samples(color, image);
        Shape shape = image.shape();
        return (y, row) -> {
            reader.read(y, row);
            for (int x = 0; x < shape.width(); x++) {
                for (int c = 0; row[shape.colors()][x] == 0 && c < shape.colors(); c++) {
                    row[c][x] = hidden[c];
                }
            }
        };
    }
}
