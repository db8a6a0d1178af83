package org.polymagick.internal.catalog.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;

/**
 * Gives, for each format, whether it holds several frames, whether it works with blobs, whether it is raw, whether it can
 * be read, whether it can be written, its description and its own name.
 */
@Operator(example = "'png'", allowsEmpty = true)
public record QueryFormat(
        @Param("formats; with none, it gives every format's name") @Nullable
        List<String> formats) implements Measure<List<Object>> {
    @Override
    public List<Object> measure(List<Image> frames) {
        if (formats == null || formats.isEmpty()) {
            return List.copyOf(Catalog.formatNames());
        }
        List<Object> facts = new ArrayList<>();
        for (String name : formats) {
            FormatSpec format = Catalog.requireFormat(name);

            facts.addAll(List.of(
                    format.has(Trait.FRAMES),
                    format.isEncoding(),
                    format.has(Trait.RAW),
                    format.isReadable(),
                    format.isWritable(),
                    format.help(),
                    format.name()));
        }
        return facts;
    }
}
