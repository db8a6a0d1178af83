package org.polymagick.internal.codec.canvas;

import java.util.List;
import java.util.Objects;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/** One colour, at the size that was set: {@code xc:navy}. */
@Format(names = {"XC", "CANVAS"})
public final class SolidCanvas implements Generator {
    @Override
    public List<Image> generate(String color, Attributes settings) {
        Geometry size = Objects.requireNonNullElse(settings.find(Keys.SIZE), Geometry.EMPTY);
        double width = size.width(size.height(1));
        Size pixels = new Size((int) Math.round(width), (int) Math.round(size.height(width)));
        return List.of(Paint.canvas(pixels, color.isEmpty() ? Color.WHITE : Color.parse(color)));
    }
}
