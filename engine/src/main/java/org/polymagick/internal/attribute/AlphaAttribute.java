package org.polymagick.internal.attribute;

import java.util.function.UnaryOperator;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.color.Planes;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.value.AlphaChange;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;

/** The {@code alpha} attribute. */
public final class AlphaAttribute {
    private static final Key<Dormant> DORMANT = Key.fact(null);

    /** The pixels before and after their alpha was switched off. */
    private record Dormant(Pixels before, Pixels after) {}

    private AlphaAttribute() {}

    /** Whether the image has an alpha channel; setting it adds, drops or changes the channel. */
    @Attribute("alpha")
    public static boolean alpha(Image image) {
        return image.hasAlpha();
    }

    @Attribute("alpha")
    public static Image alpha(Image image, AlphaChange change) {
        Color background = image.get(Keys.BACKGROUND);
        return switch (change) {
            case SET -> Layouts.withAlpha(image);
            case ACTIVATE -> activated(image);
            case OFF -> Layouts.withoutAlpha(image).with(DORMANT, null);
            case DEACTIVATE -> deactivated(image);
            case OFF_IF_OPAQUE -> MeasuredAttributes.opaque(image) ? Layouts.withoutAlpha(image) : image;
            case OPAQUE -> Tone.apply(image, ChannelChoice.ALPHA, Curve.of(alpha -> 1));
            case TRANSPARENT -> Tone.apply(image, ChannelChoice.ALPHA, Curve.of(alpha -> 0));
            case EXTRACT ->
                Planes.separated(Layouts.withAlpha(image), image.shape().colors());
            case COPY -> Planes.withAlpha(image, Intensities.of(image));
            case SHAPE -> Planes.withAlpha(Paint.filled(image, image.size(), background), Intensities.of(image));
            case REMOVE ->
                background.isOpaque() || !image.hasAlpha()
                        ? Layouts.flattened(image, background)
                        : over(image, background);
            case BACKGROUND -> image.hasAlpha() ? withHiddenColor(image, background) : image;
            case ASSOCIATE -> through(image, in -> Premultiplied.reader(in, image.shape()));
            case DISASSOCIATE ->
                deactivated(through(image, in -> (y, row) -> {
                    in.read(y, row);
                    Premultiplied.undo(row, image.shape());
                }));
        };
    }

    private static Image deactivated(Image image) {
        Image opaque = Layouts.withoutAlpha(image);
        return image.hasAlpha() ? opaque.with(DORMANT, new Dormant(image.pixels(), opaque.pixels())) : image;
    }

    private static Image activated(Image image) {
        Dormant dormant = image.find(DORMANT);
        Image awake = image.with(DORMANT, null);
        if (dormant != null && dormant.after().equals(image.pixels())) {
            return awake.withPixels(dormant.before());
        } else if (dormant != null && !image.hasAlpha()) {
            Fault.OPTION.warn("the pixels have changed since alpha was deactivated, so it comes back opaque; "
                    + "to keep an operator off alpha, give it channel: 'RGB'");
        }
        return Layouts.withAlpha(awake);
    }

    private static Image over(Image image, Color background) {
        Image source = Layouts.ableToHold(image, background);
        return Compositor.place(Paint.filled(source, source.size(), background), source, 0, 0, Compose.OVER);
    }

    private static Image withHiddenColor(Image image, Color color) {
        Image target = Layouts.ableToHold(image, color);
        return through(target, in -> Paint.hiding(in, target, color));
    }

    private static Image through(Image image, UnaryOperator<RowReader> reader) {
        return image.hasAlpha()
                ? image.withPixels(image.pixels().map(image.shape().computed(), reader))
                : image;
    }
}
