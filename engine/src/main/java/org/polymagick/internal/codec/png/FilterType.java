package org.polymagick.internal.codec.png;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways to predict a byte from those to its left and above it (section 9.2). */
enum FilterType {
    NONE(0),
    SUB(1),
    UP(2),
    AVERAGE(3),
    PAETH(4);

    private static final List<FilterType> BY_CODE = List.of(values());

    final byte code;

    FilterType(int code) {
        this.code = (byte) code;
    }

    static @Nullable FilterType of(int code) {
        return code >= 0 && code < BY_CODE.size() ? BY_CODE.get(code) : null;
    }
}
