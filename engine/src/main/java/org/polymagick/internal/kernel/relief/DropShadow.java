package org.polymagick.internal.kernel.relief;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.VirtualPixel;

/** The soft shadow that a picture casts. */
public record DropShadow(Gaussian blur, double opacity) {
    /** How many pixels the shadow reaches past the picture on each side. */
    public int border() {
        return (int) Math.round(2 * blur.sigma());
    }

    /** The shadow alone, in the image's background colour. */
    public Image of(Image image) {
        int border = border();
        Image cover = Image.of(cover(image, (float) opacity));
        Pixels bordered = Surround.of(cover, VirtualPixel.BLACK).padded(border, border, border, border);
        return inBackgroundColor(image, blur.blur(Image.of(bordered)).pixels());
    }

    /** The image's alpha times the opacity, as one grey channel. */
    private static Pixels cover(Image image, float opacity) {
        Shape shape = image.shape();
        Shape gray = new Shape(shape.width(), shape.height(), 1, false, SampleType.SHORT);
        if (!shape.alpha()) {
            return Pixels.generate(gray, () -> (line, row) -> Arrays.fill(row[0], 0, gray.width(), opacity));
        }
        return image.pixels().map(gray, in -> {
            float[][] pixels = shape.newRow();
            return (line, row) -> {
                in.read(line, pixels);
                for (int i = 0; i < gray.width(); i++) {
                    row[0][i] = pixels[shape.colors()][i] * opacity;
                }
            };
        });
    }

    private static Image inBackgroundColor(Image image, Pixels cover) {
        Color color = image.get(Keys.BACKGROUND);
        Image layout = Layouts.ableToHold(image, color);
        float[] samples = Paint.samples(color, layout);
        Shape shape = cover.shape().withColors(layout.shape().colors()).withAlpha(true);
        return layout.withPixels(cover.map(shape, in -> (line, row) -> {
            in.read(line, row);
            System.arraycopy(row[0], 0, row[shape.colors()], 0, shape.width());
            for (int c = 0; c < shape.colors(); c++) {
                Arrays.fill(row[c], 0, shape.width(), samples[c]);
            }
        }));
    }
}
