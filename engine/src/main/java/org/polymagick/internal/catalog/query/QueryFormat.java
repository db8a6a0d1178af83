package org.polymagick.internal.catalog.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Depiction;
import org.polymagick.internal.codec.Derivation;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Generator;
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
            Object codec = format.newCodec();
            boolean generated = codec instanceof Generator || codec instanceof Derivation;
            facts.addAll(List.of(
                    format.has(Trait.FRAMES),
                    !generated && !(codec instanceof Depiction),
                    format.has(Trait.RAW),
                    generated || codec instanceof Decoder,
                    codec instanceof Encoder || codec instanceof Depiction,
                    format.help(),
                    format.name()));
        }
        return facts;
    }
}
