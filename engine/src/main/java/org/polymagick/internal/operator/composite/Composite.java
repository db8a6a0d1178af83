package org.polymagick.internal.operator.composite;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.compose.Wallpaper;
import org.polymagick.internal.kernel.distort.Rotation;
import org.polymagick.internal.kernel.mask.MaskedMix;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Interpolation;
import org.polymagick.value.Level;
import org.polymagick.value.Region;

/** Places another picture on this one. A grey or palette picture becomes colour if the other is. */
@Operator(example = "image: logo, gravity: 'SouthEast', x: 10, y: 10, opacity: '60%'")
public record Composite(
        @Param("picture to place") Image image,

        @Param("how the two are combined; by default the image's own setting, which starts as Over") @Nullable
        Compose compose,

        @Param("its offset, such as +10+5") @Nullable Geometry geometry,
        @Param("its offset across") @Nullable Integer x,
        @Param("its offset down") @Nullable Integer y,

        @Param("side or corner that the offset counts from") @Nullable
        Gravity gravity,

        @Param("how much of it shows, such as 40%") @Nullable
        Level opacity,

        @Param(value = "repeat it over the whole picture", orElse = "false")
        boolean tile,

        @Param(value = "degrees to turn it first, clockwise about its centre", orElse = "0")
        double rotate,

        @Param("colour of the corners that turning adds; by default its background") @Nullable
        Color color,

        @Param("white where the result shows and black where the picture stays; for Displace and Distort, the map down")
        @Nullable
        Image mask,

        @Param(value = "channels to change", orElse = "Default")
        Channels channel,

        @Param("how Displace and Distort find a colour between pixels") @Nullable
        Interpolation interpolate,

        @Param("numbers of the compose operator, such as 30x70; by default the attribute compose:args") @Nullable
        String args,

        @Param("the same as args, and makes Blend the default operator") @Nullable
        String blend,

        @Param("whether what lies around it stays as it is, even with operators such as In; true by default") @Nullable
        Boolean clipToSelf)
        implements CanvasOperator {

    /** Whether Composite leaves alone what lies around the picture that it places. */
    @Attribute("compose:clip-to-self")
    public static final Key<Boolean> CLIP_TO_SELF = Key.setting(true);

    @Override
    public Image apply(Image given) {
        Compose operator = compose == null && blend != null ? Compose.BLEND : given.get(Compositor.COMPOSE, compose);
        Image destination = ChannelChoice.prepare(given, channel);
        boolean maskIsMap = operator == Compose.DISPLACE || operator == Compose.DISTORT;
        Image source = mask != null && maskIsMap ? Compositor.place(image, mask, 0, 0, Compose.COPY_GREEN) : image;
        source = rotate == 0 ? source : Rotation.of(source, rotate, color);
        source = opacity == null ? source : faded(source, opacity);

        Region place = place(destination);
        int left = place.x() - (source.width() - image.width()) / 2;
        int top = place.y() - (source.height() - image.height()) / 2;
        Image result = Compositor.place(
                tuned(destination, operator),
                tile ? Wallpaper.of(source, destination.size(), left, top) : source,
                tile ? 0 : left,
                tile ? 0 : top,
                operator,
                given.get(CLIP_TO_SELF, clipToSelf));
        result = result.with(Compositor.ARGUMENTS, own(given, Compositor.ARGUMENTS))
                .with(Sampling.INTERPOLATE, own(given, Sampling.INTERPOLATE));
        return restricted(destination, result, maskIsMap ? null : mask, place);
    }

    private Region place(Image destination) {
        Geometry offset = (geometry == null ? Geometry.EMPTY : geometry).with(null, null, x, y);
        Region named = offset.region(image.size(), Gravity.NORTH_WEST);
        if (named.width() != image.width() || named.height() != image.height()) {
            Fault.OPTION.warn("Composite takes only the offset from '" + geometry + "'; to change the size of the "
                    + image.size() + " picture, Resize it first");
        }
        // A pattern starts in the corner unless this very call says otherwise.
        Gravity side = tile && gravity == null ? Gravity.NORTH_WEST : destination.get(Keys.GRAVITY, gravity);
        return new Region(
                image.width(),
                image.height(),
                side.left(destination.width(), image.width(), named.x()),
                side.top(destination.height(), image.height(), named.y()));
    }

    /** The destination with this call's parameters in the attributes that the compose operators read. */
    private Image tuned(Image destination, Compose operator) {
        if (args != null && blend != null) {
            throw new IllegalArgumentException("args and blend are the same thing; give one of them");
        }
        String numbers = args != null ? args : blend;
        if (numbers != null && !numbers.isBlank() && !Compositor.takesArguments(operator)) {
            throw new IllegalArgumentException(
                    operator.keyword()
                            + " takes no args; Dissolve, Blend, Mathematics, Modulate, Threshold, Displace, Distort and Blur do");
        }
        return destination.overridden(Compositor.ARGUMENTS, numbers).overridden(Sampling.INTERPOLATE, interpolate);
    }

    private static <T> @Nullable T own(Image picture, Key<T> key) {
        return picture.attributes().has(key) ? picture.get(key) : null;
    }

    private static Image faded(Image source, Level opacity) {
        float share = (float) opacity.unit();
        if (share < 0 || share > 1) {
            throw new IllegalArgumentException("opacity runs from 0 to 100%, or to 65535");
        }
        return Tone.apply(source, ChannelChoice.ALPHA, (samples, count) -> {
            for (int i = 0; i < count; i++) {
                samples[i] *= share;
            }
        });
    }

    /** The result in the chosen channels and where the mask lets it through, and the destination elsewhere. */
    private Image restricted(Image destination, Image result, @Nullable Image stencil, Region place) {
        if (stencil == null && channel.isDefault()) {
            return result;
        }
        Image before = Layouts.fitted(destination, result.colorspace(), result.hasAlpha());
        Image after = ChannelChoice.only(before, channel, unused -> result);
        if (stencil == null) {
            return after;
        }
        // A mask lies on the destination, unless it was plainly cut to the size of the source.
        boolean onSource =
                stencil.size().equals(image.size()) && !stencil.size().equals(destination.size());
        Image levels = Image.of(Intensities.of(stencil));
        Image black = Image.of(Paint.solid(levels.shape().withSize(before.size()), new float[1]));
        Image laid = onSource && tile
                ? Wallpaper.of(levels, before.size(), place.x(), place.y())
                : Compositor.place(black, levels, onSource ? place.x() : 0, onSource ? place.y() : 0, Compose.COPY);
        return after.withPixels(Pixels.of(new MaskedMix(before.pixels(), after.pixels(), laid.pixels())));
    }
}
