package org.polymagick.internal.operator.effect;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.image.Template;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.crop.Content;
import org.polymagick.internal.kernel.crop.Cropping;
import org.polymagick.internal.kernel.distort.Resampler;
import org.polymagick.internal.kernel.distort.Rotation;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.kernel.text.TextBlock;
import org.polymagick.internal.kernel.text.TextPen;
import org.polymagick.internal.kernel.text.Typesetter;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Gravity;
import org.polymagick.value.Interpolation;
import org.polymagick.value.Level;
import org.polymagick.value.Region;
import org.polymagick.value.Size;
import org.polymagick.value.VirtualPixel;

/** Makes the picture look like an instant print: with a border in the border colour, a caption, a curl and a shadow. */
@Operator(
        option = {"-polaroid angle", "+polaroid angle=-7"},
        example = "caption: 'Summer', angle: -6, background: 'black'")
public record Polaroid(
        @Param("text under the picture, with % escapes; by default the image's caption") @Nullable
        Template caption,

        @Param(value = "degrees clockwise", orElse = "0") double angle,
        @Param("the caption's font") @Nullable String font,
        @Param("colour of the letters' outline") @Nullable Color stroke,
        @Param("colour of the letters") @Nullable Color fill,

        @Param(value = "width of the outline", min = 0) @Nullable
        Double strokewidth,

        @Param("the caption's size in points") @Nullable Double pointsize,
        @Param("where the caption's lines stand") @Nullable Gravity gravity,
        @Param("colour of the shadow") @Nullable Color background,

        @Param("how a colour between pixels is found when the print is curled") @Nullable
        Interpolation interpolate)
        implements Operation {

    /** How far the middle of the print bends out, as a share of its width. */
    private static final double CURL = 0.01;

    private static final double SHADOW_OPACITY = 80;
    private static final double SHADOW_SIGMA = 2;

    @Override
    public List<Image> apply(List<Image> frames) {
        return ListedImage.map(Patches.merged(frames), frame -> {
            Image image = frame.image();
            String text = caption != null ? caption.textFor(frame) : image.property("caption");
            Image print = curled(mounted(image.with(Keys.PAGE, null), Objects.requireNonNullElse(text, "")));
            Image turned = Rotation.of(shadowed(print, image.get(Keys.BACKGROUND, background)), angle, Color.NONE);
            return trimmed(turned).with(Keys.PAGE, null).with(Keys.BACKGROUND, image.find(Keys.BACKGROUND));
        });
    }

    private Image mounted(Image image, String text) {
        int border = Math.max(10, Math.max(image.width(), image.height()) / 25);
        Attributes settings = settings(image);
        if (text.isEmpty()) {
            return onCard(image, border, 0);
        }
        Typesetter typesetter = new Typesetter(settings);
        TextBlock block = typesetter.set(typesetter.wrap(text, image.width() - 1));
        double rows = Math.max(1, Math.ceil(block.height()) + 1);
        Job.current().limits().checkSize(image.width(), image.height() + (long) rows);
        Region box = new Region(image.width(), (int) rows, border, image.height() + 3 * border / 2);
        return block.inside(box, settings.get(Keys.GRAVITY))
                .on(onCard(image, border, box.height()), TextPen.of(settings));
    }

    private Attributes settings(Image image) {

        return image.attributes()
                .overridden(Keys.FONT, font)
                .overridden(Keys.STROKE, stroke)
                .overridden(Keys.FILL, fill)
                .overridden(Keys.STROKE_WIDTH, strokewidth)
                .overridden(Keys.POINT_SIZE, pointsize)
                .overridden(Keys.GRAVITY, gravity);
    }

    private static Image onCard(Image image, int border, int captionRows) {
        Size card = new Size(image.width() + 2 * border, image.height() + 2 * border + captionRows);
        Image blank = Paint.filled(image, card, image.get(Keys.BORDER_COLOR));
        return Compositor.place(blank, image, border, border, Compose.OVER);
    }

    /** Rows move to the right along half a sine wave. */
    private Image curled(Image card) {
        double bend = CURL * card.width();
        return Resampler.interpolate(
                Surround.visible(card, VirtualPixel.TRANSPARENT),
                (x, y, footprint) -> footprint.at(x - bend * (1 + Math.sin(Math.PI * y / card.height())), y),
                new Region(card.width() + (int) Math.ceil(2 * bend), card.height(), 0, 0),
                card.get(Sampling.INTERPOLATE, interpolate));
    }

    /** The shadow is of the mirror image, so it bends the other way and the print seems to lift off the table. */
    private static Image shadowed(Image print, Color color) {
        Image shadow = new Shadow(null, SHADOW_OPACITY, SHADOW_SIGMA, 0, 0)
                .apply(Turn.FLOP.apply(print).with(Keys.BACKGROUND, color))
                .with(Keys.PAGE, null);
        return Compositor.place(shadow, print, (int) (-CURL * print.width() / 2), 0, Compose.OVER);
    }

    /** Without the rows and columns at its sides in which nothing shows. */
    private static Image trimmed(Image image) {
        Image padded =
                image.withPixels(Surround.of(image, VirtualPixel.TRANSPARENT).padded(1, 1, 1, 1));
        Region content = Content.bounds(padded, Fuzz.of(padded, new Level(0)));
        return content.isEmpty() ? image : Cropping.cut(padded, content);
    }
}
