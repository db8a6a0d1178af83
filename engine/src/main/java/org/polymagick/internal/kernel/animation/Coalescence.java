package org.polymagick.internal.kernel.animation;

import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** Plays an animation, whose frames may be patches on a canvas, into frames that each show all of it. */
public final class Coalescence {
    /** Whether a frame takes the place of what is under it, transparency included. Only decoders set it. */
    public static final Key<Boolean> REPLACES = Key.fact(false);

    private Coalescence() {}

    /**
     * What a viewer shows during each frame. No pixel is computed here. Where the first frame leaves the canvas bare, it
     * has that frame's background colour, or is transparent if the frame has alpha.
     */
    public static List<Image> of(List<Image> frames) {
        if (frames.isEmpty()) {
            return frames;
        }
        Image first = frames.get(0);
        Size canvas = first.page().size();
        Color bare = first.hasAlpha() || covers(first, canvas)
                ? Color.NONE
                : first.get(Keys.BACKGROUND).withAlpha(1);
        List<Image> layers = inOneSpace(frames, bare);
        List<Shape> shapes = shapes(layers, canvas, bare);
        Player player = new Player(layers, shapes, Paint.samples(bare, Layouts.withAlpha(layers.get(0))));
        List<Image> shown = new ArrayList<>();
        for (int i = 0; i < layers.size(); i++) {
            Image layer = layers.get(i);
            boolean complete = hides(layer, canvas) && layer.size().equals(canvas);
            Image whole = layer.withPixels(complete ? layer.pixels() : player.pixels(i))
                    .with(REPLACES, null);
            // A frame must be cleared away if the next could let it show through.
            boolean cleared = shapes.get(Math.min(i + 1, shapes.size() - 1)).alpha();
            shown.add(whole.with(Keys.PAGE, new Region(canvas.width(), canvas.height(), 0, 0))
                    .with(Keys.DISPOSE, cleared ? Dispose.BACKGROUND : Dispose.NONE));
        }
        return shown;
    }

    /** For a format that can only lay frames over each other: whole frames if any {@link #REPLACES}, else the given. */
    public static List<Image> withoutReplacing(List<Image> frames) {
        return frames.size() > 1 && frames.stream().anyMatch(frame -> frame.get(REPLACES)) ? of(frames) : frames;
    }

    private static List<Image> inOneSpace(List<Image> frames, Color bare) {
        Colorspace first = frames.get(0).colorspace();
        boolean alike = frames.stream().allMatch(frame -> frame.colorspace() == first)
                && (first.channels() > 1 || bare.isGray());
        return alike
                ? frames
                : frames.stream()
                        .map(frame -> Layouts.inSpace(frame, Colorspace.SRGB))
                        .toList();
    }

    /** A frame has alpha only if the canvas may be transparent somewhere by then. */
    private static List<Shape> shapes(List<Image> layers, Size canvas, Color bare) {
        SampleType type = Paint.typeOf(Paint.samples(bare, layers.get(0)));
        boolean holes = !bare.isOpaque();
        List<Shape> shapes = new ArrayList<>();
        for (Image layer : layers) {
            type = type.widest((mayBlend(layer) ? layer.shape().computed() : layer.shape()).type());
            boolean alpha = (holes && !hides(layer, canvas)) || (layer.get(REPLACES) && layer.hasAlpha());
            shapes.add(new Shape(canvas.width(), canvas.height(), layer.shape().colors(), alpha, type));
            holes = switch (layer.get(Keys.DISPOSE)) {
                case UNDEFINED, NONE -> alpha;
                case BACKGROUND -> true;
                case PREVIOUS -> holes;
            };
        }
        return shapes;
    }

    private static boolean mayBlend(Image layer) {
        List<Color> colormap = layer.find(Keys.COLORMAP);
        return layer.hasAlpha()
                && !layer.get(REPLACES)
                && (colormap == null || colormap.stream().anyMatch(color -> color.alpha() > 0 && !color.isOpaque()));
    }

    /** Whether nothing that was on the canvas shows through or beside the frame. */
    static boolean hides(Image frame, Size canvas) {
        return (!frame.hasAlpha() || frame.get(REPLACES)) && covers(frame, canvas);
    }

    private static boolean covers(Image frame, Size canvas) {
        Region visible = placeOf(frame, canvas);
        return visible.width() == canvas.width() && visible.height() == canvas.height();
    }

    /** The part of the canvas that the frame lies on. */
    static Region placeOf(Image frame, Size canvas) {
        return frame.place().intersect(new Region(canvas.width(), canvas.height(), 0, 0));
    }
}
