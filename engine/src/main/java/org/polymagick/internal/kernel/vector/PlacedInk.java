package org.polymagick.internal.kernel.vector;

import java.awt.geom.AffineTransform;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.raster.Ink;
import org.polymagick.internal.kernel.sample.Interpolator;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Interpolation;
import org.polymagick.value.VirtualPixel;

/** An image under any affine transform, which {@code outside} continues past its edges. */
record PlacedInk(Image picture, AffineTransform fromPixels, VirtualPixel outside, Interpolation method) implements Ink {
    @Override
    public boolean isGray() {
        return picture.shape().colors() == 1;
    }

    @Override
    public Flow on(Image image) {
        Image fitted = Layouts.withAlpha(Layouts.inSpace(picture, image.colorspace()));
        Interpolator source =
                new Interpolator(Surround.of(fitted, outside), fitted.pixels().raster(), method);
        double[] place = new double[2];
        return (x, y, count, row) -> {
            for (int i = 0; i < count; i++) {
                place[0] = x + i + 0.5;
                place[1] = y + 0.5;
                fromPixels.transform(place, 0, place, 0, 1);
                source.sample(place[0] - 0.5, place[1] - 0.5, row, i);
            }
            for (float[] channel : row) {
                Samples.round(channel, count, fitted.shape().computed().type());
            }
        };
    }
}
