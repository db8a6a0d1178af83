package org.polymagick.internal.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of one jar, as {@code polymagick-processor} writes them. The engine's own are {@code BuiltIns}; others
 * are found with {@link java.util.ServiceLoader}. A key is a name in the form of {@code Names.key}.
 */
public interface Extension extends FormatSpec.Codecs {
    List<String> operatorNames();

    @Nullable
    OperatorSpec operator(String key);

    List<String> attributeNames();

    @Nullable
    AttributeSpec<?> attribute(String key);

    List<FormatSpec> formats();

    /** The name of the operator that has that command-line option, sign included, or null. */
    default @Nullable String operatorWithOption(String option) {
        return null;
    }
}
