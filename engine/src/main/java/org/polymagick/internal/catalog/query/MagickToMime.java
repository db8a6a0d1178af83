package org.polymagick.internal.catalog.query;

import java.util.List;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;

/** Gives a format's media type. */
@Operator(example = "'jpg'", allowsEmpty = true)
public record MagickToMime(@Param("the format's name") String format) implements Measure<String> {
    @Override
    public String measure(List<Image> frames) {
        return Catalog.requireFormat(format).mediaType();
    }
}
