package org.polymagick.internal.operator.query;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Color;

/** Gives each colour's name or, if it has none, its hexadecimal form. */
@Operator(example = "'#ff6347'", allowsEmpty = true)
public record QueryColorname(@Param("colours") List<String> colors) implements Measure<List<String>> {
    @Override
    public List<String> measure(List<Image> frames) {
        return colors.stream().map(text -> Color.parse(text).toString()).toList();
    }
}
