package org.polymagick.internal.kernel.color;

import java.util.function.Consumer;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.space.Conversions;
import org.polymagick.internal.kernel.space.SampledCurve;
import org.polymagick.internal.kernel.space.Transfer;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Intensity;

/** Converts images between colour spaces by formula, through sRGB. It knows nothing of profiles. */
final class Recoding {
    private Recoding() {}

    static Image to(Image image, Colorspace space) {
        Colorspace from = image.colorspace();
        if (from.channels() == 1 && space.channels() == 1) {
            return grayTo(image, space == Colorspace.LINEAR_GRAY ? space : Colorspace.GRAY);
        } else if (from.channels() == 3 && space.channels() == 3) {
            return between(image, space);
        }
        Image rgb =
                switch (from.channels()) {
                    case 1 -> spread(grayTo(image, Colorspace.GRAY));
                    case 4 -> Layouts.converted(image, Colorspace.SRGB, Recoding::inksToLight);
                    default -> between(image, Colorspace.SRGB);
                };
        return switch (space) {
            case GRAY -> Intensities.reduced(rgb, image.get(Intensities.METHOD), space);
            case REC601_LUMA -> Intensities.reduced(rgb, Intensity.REC601_LUMA, Colorspace.GRAY);
            case LINEAR_GRAY -> Intensities.reduced(rgb, Intensity.REC709_LUMINANCE, space);
            case CMYK -> Layouts.converted(rgb, space, Recoding::lightToInks);
            default -> between(rgb, space);
        };
    }

    private static Image between(Image image, Colorspace space) {
        Colorspace from = image.colorspace();
        return inPlace(image, space, row -> {
            if (from != Colorspace.SRGB) {
                Conversions.to(from).backward(row, image.width());
            }
            if (space != Colorspace.SRGB) {
                Conversions.to(space).forward(row, image.width());
            }
        });
    }

    private static Image grayTo(Image image, Colorspace space) {
        return inPlace(image, space, row -> {
            SampledCurve curve = space == Colorspace.LINEAR_GRAY ? Transfer.LINEAR.there() : Transfer.LINEAR.back();
            curve.apply(row[0], image.width());
        });
    }

    private static Image inPlace(Image image, Colorspace space, Consumer<float[][]> change) {
        if (image.colorspace() == space) {
            return image;
        }
        Pixels changed = image.pixels().map(image.shape().computed(), in -> (y, row) -> {
            in.read(y, row);
            change.accept(row);
        });
        return image.withPixels(changed, space);
    }

    private static Image spread(Image gray) {
        Shape shape = gray.shape().withColors(3);
        Pixels pixels = Layouts.rearranged(gray, shape, in -> (y, row) -> {
            in.read(y, row);
            if (shape.alpha()) {
                System.arraycopy(row[1], 0, row[3], 0, shape.width());
            }
            System.arraycopy(row[0], 0, row[1], 0, shape.width());
            System.arraycopy(row[0], 0, row[2], 0, shape.width());
        });
        return new Image(pixels, Colorspace.SRGB, gray.attributes());
    }

    private static void inksToLight(float[][] cmyk, float[][] rgb) {
        float[] black = cmyk[3];
        for (int c = 0; c < 3; c++) {
            float[] ink = cmyk[c];
            float[] out = rgb[c];
            for (int x = 0; x < black.length; x++) {
                out[x] = (1 - ink[x]) * (1 - black[x]);
            }
        }
    }

    private static void lightToInks(float[][] rgb, float[][] cmyk) {
        int count = rgb[0].length;
        float[] white = cmyk[3];
        Intensities.row(Intensity.BRIGHTNESS, rgb, white, count);
        for (int c = 0; c < 3; c++) {
            float[] light = rgb[c];
            float[] ink = cmyk[c];
            for (int x = 0; x < count; x++) {
                ink[x] = (white[x] - light[x]) / (white[x] + Float.MIN_NORMAL);
            }
        }
        for (int x = 0; x < count; x++) {
            white[x] = 1 - white[x];
        }
    }
}
