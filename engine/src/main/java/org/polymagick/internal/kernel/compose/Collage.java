package org.polymagick.internal.kernel.compose;

import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compose;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/**
 * Lays any number of images on a ground. Unlike a chain of {@link Compositor#place}, it costs each image only its own
 * area, and streams however many lie side by side.
 */
public final class Collage {
    /** How many times over the pieces may cover the ground before the result so far is stored and their decoders let go. */
    private static final int DEEPEST = 16;

    /** An image with its top left corner at a pixel of the ground. */
    public record Piece(Image image, int x, int y, Compose compose) {
        /** The rectangle that it covers. */
        public Region place() {
            return new Region(image.width(), image.height(), x, y);
        }
    }

    private Collage() {}

    /** A ground of one colour with the model's attributes, in its colour space if that can hold the colour. */
    public static Image ground(Image model, Size size, Color color) {
        Shape shape = new Shape(size.width(), size.height(), model.shape().colors(), false, SampleType.BYTE);
        return Paint.filled(model.withPixels(Paint.solid(shape, new float[shape.channels()])), size, color);
    }

    /** The ground with the pieces on it, first to last. It gains colour and alpha where they need it. */
    public static Image of(Image ground, List<Piece> pieces) {
        Image result = ground;
        List<Piece> run = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece.compose() == Compose.OVER || piece.compose() == Compose.COPY) {
                run.add(piece);
            } else {
                result = Compositor.place(pasted(result, run), piece.image(), piece.x(), piece.y(), piece.compose());
                run.clear();
            }
        }
        return pasted(result, run);
    }

    private static Image pasted(Image given, List<Piece> pieces) {
        Image ground = given;
        if (pieces.stream().anyMatch(piece -> piece.image().shape().colors() > 1)) {
            ground = Layouts.inColor(ground);
        }
        if (pieces.stream()
                .anyMatch(piece ->
                        piece.compose() == Compose.COPY && piece.image().hasAlpha())) {
            ground = Layouts.withAlpha(ground);
        }
        Region bounds = ground.bounds();
        Colorspace space = ground.colorspace();
        List<Piece> visible = pieces.stream()
                .filter(piece -> !piece.place().intersect(bounds).isEmpty())
                .map(piece -> new Piece(Layouts.inSpace(piece.image(), space), piece.x(), piece.y(), piece.compose()))
                .toList();
        return visible.isEmpty() ? ground : ground.withPixels(stacked(ground.pixels(), visible, bounds));
    }

    private static Pixels stacked(Pixels ground, List<Piece> pieces, Region bounds) {
        List<List<Piece>> batches = new ArrayList<>();
        long room = 0;
        for (Piece piece : pieces) {
            if (room <= 0) {
                batches.add(new ArrayList<>());
                room = DEEPEST * bounds.area();
            }
            batches.get(batches.size() - 1).add(piece);
            room -= piece.place().intersect(bounds).area();
        }
        if (batches.size() == 1) {
            return Pixels.of(new Pasting(ground, pieces));
        }
        return Pixels.defer(Pasting.resultOf(ground.shape(), pieces), () -> {
            Pixels result = ground;
            for (List<Piece> batch : batches) {
                result = Pixels.of(Pixels.of(new Pasting(result, batch)).raster());
            }
            return result;
        });
    }
}
