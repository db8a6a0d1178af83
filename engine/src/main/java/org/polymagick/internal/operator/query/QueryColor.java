package org.polymagick.internal.operator.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Color;
import org.polymagick.value.Level;

/** Gives each colour's red, green and blue, or its four inks, from 0 to 65535; then its alpha unless it is opaque. */
@Operator(example = "'PeachPuff'", allowsEmpty = true)
public record QueryColor(
        @Param("colours; with none, it gives every colour's name") @Nullable
        List<String> colors) implements Measure<List<Object>> {
    @Override
    public List<Object> measure(List<Image> frames) {
        if (colors == null || colors.isEmpty()) {
            return List.copyOf(Color.names());
        }
        List<Object> values = new ArrayList<>();
        for (String text : colors) {
            Color color = Color.parse(text);
            for (double unit :
                    color.isCmyk() ? color.inks() : new double[] {color.red(), color.green(), color.blue()}) {
                values.add((int) Math.round(unit * Level.QUANTUM));
            }
            if (!color.isOpaque()) {
                values.add((int) Math.round(color.alpha() * Level.QUANTUM));
            }
        }
        return values;
    }
}
