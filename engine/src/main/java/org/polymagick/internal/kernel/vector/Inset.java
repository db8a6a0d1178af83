package org.polymagick.internal.kernel.vector;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.mask.WriteMask;
import org.polymagick.internal.kernel.raster.Canvas;
import org.polymagick.internal.kernel.raster.ClipRegion;
import org.polymagick.internal.kernel.raster.Ink;
import org.polymagick.internal.kernel.raster.Silhouette;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Gravity;
import org.polymagick.value.Size;
import org.polymagick.value.VirtualPixel;

/** The primitive {@code image}: a picture in a box, of which a side of 0 is the picture's own. */
record Inset(Compose compose, double x, double y, double width, double height, String name)
        implements Consumer<Painter> {
    /** A picture that would have this many times the canvas's pixels is mostly out of sight, and is not resized first. */
    private static final int LARGEST_RESIZE = 4;

    /** An operator, a place, a size and a name; or, as in 1999, just a place and a name. */
    static Inset read(Cursor in) {
        if (in.hasNumber()) {
            return new Inset(Compose.OVER, in.number(), in.number(), 0, 0, in.word("a name"));
        }
        return new Inset(
                in.keyword(Compose.values()), in.number(), in.number(), in.length(), in.length(), in.word("a name"));
    }

    @Override
    public void accept(Painter painter) {
        Context context = painter.context();
        Canvas canvas = painter.canvas();
        Size size = canvas.size();
        Image picture = painter.performance().image(name);
        Gravity gravity = context.settings.get(Keys.GRAVITY);
        double w = width > 0 ? width : picture.width();
        double h = height > 0 ? height : picture.height();
        Rectangle2D box = new Rectangle2D.Double(
                x * gravity.left(0, 0, 1) + gravity.left(size.width(), (int) w, 0),
                y * gravity.top(0, 0, 1) + gravity.top(size.height(), (int) h, 0),
                w,
                h);
        Size shown = Transforms.pixels(w, h, context.transform);
        double most = Math.max(LARGEST_RESIZE * pixels(size), pixels(picture.size()));
        if (!shown.equals(picture.size()) && pixels(shown) <= most) {
            picture = Resizing.filtered(picture, shown);
        }
        AffineTransform placed = Transforms.product(context.transform, Transforms.onto(box));
        placed.scale(1.0 / picture.width(), 1.0 / picture.height());
        AffineTransform back = Transforms.inverse(placed);
        if (back == null) {
            return;
        }
        Ink ink = new PlacedInk(picture, back, VirtualPixel.EDGE, context.interpolation);
        Silhouette area = new Silhouette(size, context.antialias).add(box, context.transform);
        if (compose == Compose.OVER) {
            canvas.paint(area, ink, context.opacity, painter.clipFor(box));
        } else {
            canvas.replace(composed(canvas.image(), ink, context.opacity, area, painter.clipFor(box)));
        }
    }

    private static double pixels(Size size) {
        return (double) size.width() * size.height();
    }

    /** Composes with a layer that holds the picture, and keeps the result only where the picture shows. */
    private Image composed(Image image, Ink ink, double opacity, Silhouette area, @Nullable ClipRegion clip) {
        Size size = image.size();
        Canvas layer = new Canvas(Paint.canvas(size, Color.NONE).with(Keys.DEPTH, image.get(Keys.DEPTH)));
        layer.paint(area, ink, opacity, null);
        Canvas mask = new Canvas(Paint.canvas(size, Color.BLACK));
        mask.paint(area, Ink.of(Color.WHITE), 1, clip);
        Image result = Compositor.place(image, layer.image(), 0, 0, compose);
        return WriteMask.applied(image.with(WriteMask.MASK, mask.image()), result);
    }
}
