package org.polymagick.internal.codec.canvas;

import java.util.List;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.value.Color;

/** One colour, at the size that was set: {@code xc:navy}. */
@Format(names = {"XC", "CANVAS"})
public final class SolidCanvas implements Generator {
    @Override
    public List<Image> generate(String color, Attributes settings) {
        return List.of(Paint.canvas(CanvasSize.of(settings), color.isEmpty() ? Color.WHITE : Color.parse(color)));
    }
}
