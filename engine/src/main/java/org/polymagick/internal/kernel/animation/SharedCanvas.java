package org.polymagick.internal.kernel.animation;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Region;

/** Prepares frames for formats in which an animation has one size. */
public final class SharedCanvas {
    private SharedCanvas() {}

    /** Pictures that differ in size or place go on a transparent canvas that holds them all. */
    public static List<Image> of(List<Image> images) {
        if (images.stream().map(Image::place).distinct().count() == 1) {
            return images;
        }
        Region canvas =
                images.stream().map(Image::place).reduce(images.get(0).page().at(0, 0), Region::union);
        return images.stream()
                .map(image -> image.place().equals(canvas)
                        ? image
                        : Collage.of(
                                Collage.ground(image, canvas.size(), Color.NONE),
                                List.of(new Collage.Piece(
                                        image,
                                        image.page().x() - canvas.x(),
                                        image.page().y() - canvas.y(),
                                        Compose.COPY))))
                .toList();
    }
}
