package org.polymagick.internal.kernel.orient;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Reduction;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Source;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Density;
import org.polymagick.value.Orientation;
import org.polymagick.value.Region;

/** A symmetry of the rectangle: swap the axes or not, then mirror the result across and down or not. */
public enum Turn {
    // In the order of the EXIF orientations that each one makes upright.
    NONE(false, false, false),
    FLOP(false, true, false),
    HALF(false, true, true),
    FLIP(false, false, true),
    TRANSPOSE(true, false, false),
    RIGHT(true, true, false),
    TRANSVERSE(true, true, true),
    LEFT(true, false, true);

    private final boolean swaps;
    private final boolean mirrorsAcross;
    private final boolean mirrorsDown;

    Turn(boolean swaps, boolean mirrorsAcross, boolean mirrorsDown) {
        this.swaps = swaps;
        this.mirrorsAcross = mirrorsAcross;
        this.mirrorsDown = mirrorsDown;
    }

    /** The image as it is meant to be seen, with its orientation reset so that it is never turned twice. */
    public static Image upright(Image image) {
        Orientation orientation = image.get(Keys.ORIENTATION);
        return orientation.isUpright()
                ? image
                : values()[orientation.ordinal() - 1].apply(image).with(Keys.ORIENTATION, Orientation.TOP_LEFT);
    }

    /** Turns the image together with its canvas and its density. */
    public Image apply(Image image) {
        if (this == NONE) {
            return image;
        }
        Image turned = image.withMovedPixels(apply(image.pixels()));
        Density density = image.find(Keys.DENSITY);
        if (swaps && density != null) {
            turned = turned.with(Keys.DENSITY, new Density(density.y(), density.x()));
        }
        Region old = image.get(Keys.PAGE);
        Region page = swaps ? new Region(old.height(), old.width(), old.y(), old.x()) : old;
        return turned.with(
                Keys.PAGE,
                page.at(
                        mirrorsAcross && page.width() > 0 ? page.width() - turned.width() - page.x() : page.x(),
                        mirrorsDown && page.height() > 0 ? page.height() - turned.height() - page.y() : page.y()));
    }

    /** Turns the pixels. A later resize can still ask their decoder for a reduced size. */
    public Pixels apply(Pixels pixels) {
        Shape from = pixels.shape();
        Shape to = swaps ? from.withSize(from.height(), from.width()) : from;
        Source source =
                swaps || mirrorsDown ? Pixels.wholeSource(to, pixels, raster -> reader(raster, to)) : flopped(pixels);
        return pixels.isReducible()
                ? Pixels.of(source, limit -> reduction(pixels.reduced(limit), to))
                : Pixels.of(source);
    }

    private @Nullable Reduction reduction(Reduction small, Shape full) {
        if (small.factor() == 1) {
            return null;
        }
        Pixels turned = apply(small.pixels());
        double left = swaps ? small.top() : small.left();
        double top = swaps ? small.left() : small.top();
        return new Reduction(
                turned,
                small.factor(),
                mirrorsAcross ? turned.shape().width() - full.width() / small.factor() - left : left,
                mirrorsDown ? turned.shape().height() - full.height() / small.factor() - top : top);
    }

    private Source flopped(Pixels pixels) {
        return new Stage(pixels.shape(), pixels) {
            @Override
            protected RowReader open(List<RowReader> readers) {
                return mirrored(readers.get(0), shape());
            }

            @Override
            protected boolean movesOnly() {
                return true;
            }
        };
    }

    private RowReader reader(Raster raster, Shape to) {
        RowReader lines = swaps ? raster.columnReader() : raster::read;
        return mirrored(mirrorsDown ? (y, row) -> lines.read(to.height() - 1 - y, row) : lines, to);
    }

    private RowReader mirrored(RowReader reader, Shape shape) {
        if (!mirrorsAcross) {
            return reader;
        }
        return (y, row) -> {
            reader.read(y, row);
            for (int c = 0; c < shape.channels(); c++) {
                reverse(row[c], shape.width());
            }
        };
    }

    private static void reverse(float[] samples, int count) {
        for (int i = 0; i < count / 2; i++) {
            float left = samples[i];
            samples[i] = samples[count - 1 - i];
            samples[count - 1 - i] = left;
        }
    }
}
