package org.polymagick.internal.operator.composite;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.compose.Wallpaper;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;

/** Covers the picture with copies of another, by the image's compose setting. */
@Operator(option = "-texture texture", example = "texture: pattern")
public record Texture(
        @Param(value = "picture to repeat", aliases = "image")
        Image texture) implements CanvasOperator {
    @Override
    public Image apply(Image image) {
        return Compositor.place(image, Wallpaper.of(texture, image.size(), 0, 0), 0, 0, image.get(Compositor.COMPOSE));
    }
}
