package org.polymagick.internal.kernel.paint;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Level;

/** New samples for some of a pixel's channels. They replace what is there, alpha included, and do not blend with it. */
public final class Coat {
    private final Image image;
    private final float[] samples;
    private final boolean[] channels;
    private final Shape shape;

    private Coat(Image image, float[] samples, boolean[] channels) {
        this.image = image;
        this.samples = samples;
        this.channels = channels;
        this.shape = image.shape().holding(Paint.typeOf(samples));
    }

    /** That colour, in the named channels or by default in all. */
    public static Coat of(Image image, Color color, Channels channels) {
        Channels named = channels.isDefault() ? Channels.ALL : channels;
        Image able =
                Layouts.ableToHold(ChannelChoice.prepare(image, named), named.hasAlpha() ? color : color.withAlpha(1));
        return new Coat(able, Paint.samples(color, able), ChannelChoice.chosen(able.shape(), named));
    }

    /** That alpha, with the colours left as they are. */
    public static Coat ofAlpha(Image image, Level alpha) {
        if (alpha.unit() < 0 || alpha.unit() > 1) {
            throw new IllegalArgumentException("opacity runs from 0 to 100%, or to 65535");
        }
        return of(image, Color.BLACK.withAlpha(alpha.unit()), ChannelChoice.ALPHA);
    }

    /** The image to be painted, with the colour and alpha that the coat needs. Stencils see its rows. */
    public Image image() {
        return image;
    }

    /** The image with the coat on the chosen pixels. */
    public Image through(Stencil stencil) {
        return image.withPixels(painted(stencil));
    }

    /** The image with the coat on the pixels that match a colour within the fuzz or, if {@code invert}, on the others. */
    public Image over(Color target, @Nullable Level fuzz, boolean invert) {
        return through(
                Stencil.like(Paint.samples(target, image), Fuzz.of(image, fuzz)).inverted(invert));
    }

    /** As {@link #through}, for a stencil that must see the whole image first. It is made when the result is first read. */
    public Image throughWhole(Function<Raster, Stencil> stencil) {
        return image.withPixels(
                Pixels.defer(shape, () -> painted(stencil.apply(image.pixels().raster())), image.pixels()));
    }

    private Pixels painted(Stencil stencil) {
        return image.pixels().map(shape, in -> {
            boolean[] chosen = new boolean[shape.width()];
            return (y, row) -> {
                in.read(y, row);
                stencil.mark(y, row, chosen);
                for (int c = 0; c < channels.length; c++) {
                    if (channels[c]) {
                        paint(row[c], chosen, samples[c]);
                    }
                }
            };
        });
    }

    private static void paint(float[] row, boolean[] chosen, float sample) {
        for (int x = 0; x < chosen.length; x++) {
            row[x] = chosen[x] ? sample : row[x];
        }
    }
}
