package org.polymagick.internal.kernel.color;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Colorspace;

/** Single channels, taken out of an image and put into one. */
public final class Planes {
    private Planes() {}

    /** One channel as grey pixels. */
    public static Pixels of(Image image, int channel) {
        Shape from = image.shape();
        if (from.channels() == 1) {
            return image.pixels();
        }
        return Layouts.rearranged(image, from.withColors(1).withAlpha(false), in -> {
            float[][] all = from.newRow();
            return (y, row) -> {
                all[channel] = row[0];
                in.read(y, all);
            };
        });
    }

    /** One channel as a grey image. The profile is dropped, since it does not describe that. */
    public static Image separated(Image image, int channel) {
        return image.withPixels(of(image, channel), Colorspace.GRAY).withProfile(Profiles.ICC, null);
    }

    /** The image with one of its channels replaced by grey pixels of its size. */
    public static Image replaced(Image image, int channel, Pixels plane) {
        Shape shape = image.shape().holding(plane.shape().type());
        return image.withPixels(Pixels.of(new Stage(shape, image.pixels(), plane) {
            @Override
            protected RowReader open(List<RowReader> readers) {
                float[][] one = new float[1][];
                return (y, row) -> {
                    readers.get(0).read(y, row);
                    one[0] = row[channel];
                    readers.get(1).read(y, one);
                };
            }

            @Override
            protected boolean movesOnly() {
                return true;
            }
        }));
    }

    /** The image with grey pixels of its size for alpha. */
    public static Image withAlpha(Image image, Pixels plane) {
        return replaced(Layouts.withAlpha(image), image.shape().colors(), plane);
    }
}
