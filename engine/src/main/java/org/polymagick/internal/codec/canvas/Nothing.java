package org.polymagick.internal.codec.canvas;

import java.util.List;
import org.polymagick.internal.codec.Depiction;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.value.Color;

/** A transparent image when read, and nowhere when written. */
@Format(names = "NULL")
public final class Nothing implements Generator, Depiction {
    @Override
    public List<Image> generate(String argument, Attributes settings) {
        if (!argument.isEmpty()) {
            throw new IllegalArgumentException("null: takes nothing after the colon");
        }
        return List.of(Paint.canvas(CanvasSize.of(settings), Color.NONE));
    }

    @Override
    public List<Image> depict(List<Image> frames) {
        return List.of();
    }
}
