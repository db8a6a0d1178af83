package org.polymagick.internal.kernel.animation;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** Prepares frames for formats in which an animation has one size. */
public final class SharedCanvas {
    private SharedCanvas() {}

    /** Pictures that differ in size or place go on a transparent canvas that holds them all. */
    public static List<Image> of(List<Image> images) {
        if (images.stream().map(SharedCanvas::placeOf).distinct().count() == 1) {
            return images;
        }
        Region canvas = images.stream()
                .map(SharedCanvas::placeOf)
                .reduce(images.get(0).page().at(0, 0), Region::union);
        return images.stream()
                .map(image -> placeOf(image).equals(canvas)
                        ? image
                        : Collage.of(
                                Collage.ground(image, new Size(canvas.width(), canvas.height()), Color.NONE),
                                List.of(new Collage.Piece(
                                        image,
                                        image.page().x() - canvas.x(),
                                        image.page().y() - canvas.y(),
                                        Compose.COPY))))
                .toList();
    }

    private static Region placeOf(Image image) {
        return new Region(
                image.width(), image.height(), image.page().x(), image.page().y());
    }
}
