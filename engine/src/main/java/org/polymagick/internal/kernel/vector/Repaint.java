package org.polymagick.internal.kernel.vector;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.paint.Flood;
import org.polymagick.internal.kernel.paint.Stencil;
import org.polymagick.internal.kernel.raster.ClipRegion;
import org.polymagick.internal.kernel.raster.Ink;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.PaintMethod;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** The primitives {@code color} and {@code alpha}: chosen pixels take the fill's samples, or only its alpha, unblended. */
record Repaint(double x, double y, PaintMethod method, boolean alphaOnly) implements Consumer<Painter> {
    @Override
    public void accept(Painter painter) {
        Size size = painter.size();
        Region seed = painter.pixelAt(x, y);
        boolean inside = seed.x() >= 0 && seed.y() >= 0 && seed.x() < size.width() && seed.y() < size.height();
        if (!inside && method != PaintMethod.RESET) {
            return;
        }
        Context context = painter.context();
        Rectangle2D whole = new Rectangle2D.Double(0, 0, size.width(), size.height());
        Ink ink = painter.ink(context.fill, whole);
        float opacity = (float) (context.opacity * context.fillOpacity);
        Image image = able(painter.canvas().image(), ink, context, opacity);
        Stencil stencil = stencil(image, seed, context.border);
        ClipRegion clip = painter.clipFor(whole);
        Ink.Flow flow = ink.on(image);
        Shape shape = image.shape();
        Raster.Builder edit = image.pixels().raster().edit();
        float[][] row = shape.newRow();
        float[][] fresh = shape.withAlpha(true).newRow();
        float[] share = new float[shape.width()];
        boolean[] chosen = new boolean[shape.width()];
        boolean oneRow = method == PaintMethod.POINT;
        for (int line = oneRow ? seed.y() : 0; line < (oneRow ? seed.y() + 1 : size.height()); line++) {
            edit.read(line, row);
            stencil.mark(line, row, chosen);
            if (weigh(chosen, share)) {
                if (clip != null) {
                    clip.restrict(0, line, share.length, share);
                }
                flow.read(0, line, share.length, fresh);
                for (int c = alphaOnly ? shape.colors() : 0; c < row.length; c++) {
                    mix(row[c], fresh[c], c == shape.colors() ? opacity : 1, share);
                }
                edit.write(line, row);
            }
        }
        painter.canvas().replace(image.withPixels(Pixels.of(edit.build())));
    }

    /** With the colour and alpha that the fill needs, and that tell the border from the rest. */
    private Image able(Image image, Ink ink, Context context, float opacity) {
        boolean colored =
                (!alphaOnly && !ink.isGray()) || (method == PaintMethod.FILL_TO_BORDER && !context.border.isGray());
        boolean opaque = context.fill instanceof Pigment.Plain plain
                ? plain.color().isOpaque()
                : context.fill instanceof Pigment.Tile tile && !tile.image().hasAlpha();
        Image able = colored ? Layouts.inColor(image) : image;
        return alphaOnly || !opaque || opacity < 1 ? Layouts.withAlpha(able) : able;
    }

    private Stencil stencil(Image image, Region seed, Color border) {
        Raster raster = image.pixels().raster();
        Fuzz fuzz = Fuzz.of(image, null);
        Supplier<Stencil> likeSeed = () -> Stencil.like(raster.pixel(seed.x(), seed.y()), fuzz);
        return switch (method) {
            case POINT -> (line, row, chosen) -> chosen[seed.x()] = true;
            case RESET -> (line, row, chosen) -> Arrays.fill(chosen, true);
            case REPLACE -> likeSeed.get();
            case FLOODFILL -> Flood.from(raster, seed.x(), seed.y(), likeSeed.get());
            case FILL_TO_BORDER ->
                Flood.from(
                        raster,
                        seed.x(),
                        seed.y(),
                        Stencil.like(Paint.samples(border, image), fuzz).inverted(true));
        };
    }

    /** Says whether any pixel is chosen. */
    private static boolean weigh(boolean[] chosen, float[] share) {
        boolean any = false;
        for (int i = 0; i < share.length; i++) {
            share[i] = chosen[i] ? 1 : 0;
            any |= chosen[i];
        }
        return any;
    }

    private static void mix(float[] samples, float[] fresh, float factor, float[] share) {
        for (int i = 0; i < share.length; i++) {
            samples[i] = samples[i] * (1 - share[i]) + fresh[i] * factor * share[i];
        }
    }
}
