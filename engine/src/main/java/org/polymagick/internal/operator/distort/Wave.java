package org.polymagick.internal.operator.distort;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.distort.Resampler;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Interpolation;
import org.polymagick.value.Region;
import org.polymagick.value.VirtualPixel;

/** Moves columns up and down along a sine wave. The picture grows by twice the amplitude, in the background colour. */
@Operator(option = "-wave geometry", example = "amplitude: 5, wavelength: 30")
public record Wave(
        @Param("amplitude and wavelength, such as 25x150") @Nullable
        Numbers geometry,

        @Param("pixels that a column moves each way; 25 by default") @Nullable
        Double amplitude,

        @Param("pixels from crest to crest; 150 by default") @Nullable
        Double wavelength,

        @Param("how a colour between pixels is found; by default the image's own setting") @Nullable
        Interpolation interpolate)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.given(geometry, 2, "amplitude x wavelength");
        double height = numbers.get(0, amplitude, 25);
        double length = numbers.get(1, wavelength, 150);
        if (length == 0 || numbers.hasPercent()) {
            throw new IllegalArgumentException(
                    "the amplitude and the wavelength are in pixels, and the wavelength cannot be 0");
        }
        double[] drops = new double[image.width()];
        Arrays.setAll(drops, x -> Math.abs(height) + height * Math.sin(2 * Math.PI * x / length));
        Region page = image.get(Keys.PAGE);
        Image waved = Resampler.interpolate(
                Surround.visible(image.with(Keys.PAGE, null), VirtualPixel.BACKGROUND),
                (x, y, footprint) -> footprint.at(x, y - drops[(int) x]),
                new Region(image.width(), (int) (image.height() + 2 * Math.abs(height)), 0, 0),
                image.get(Sampling.INTERPOLATE, interpolate));
        int canvasHeight = page.height() == 0 ? 0 : page.height() + waved.height() - image.height();
        return waved.with(Keys.PAGE, new Region(page.width(), canvasHeight, page.x(), page.y()));
    }
}
