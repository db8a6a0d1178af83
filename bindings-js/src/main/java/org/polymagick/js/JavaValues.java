package org.polymagick.js;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** JavaScript values as the plain Java ones that the engine takes. */
final class JavaValues {
    /** The property in which a JavaScript {@code Magick} holds its Java one. */
    static final String HANDLE_KEY = "$java";

    /** No argument nests deeper, unless it contains itself. */
    private static final int DEEPEST = 16;

    private JavaValues() {}

    static List<@Nullable Object> items(Value array) {
        return items(array, 0);
    }

    private static List<@Nullable Object> items(Value array, int depth) {
        List<@Nullable Object> items = new ArrayList<>();
        for (long i = 0; i < array.getArraySize(); i++) {
            items.add(of(array.getArrayElement(i), depth + 1));
        }
        return items;
    }

    private static @Nullable Object of(Value value, int depth) {
        if (value.isNull()) {
            return null;
        } else if (value.isString()) {
            return value.asString();
        } else if (value.isBoolean()) {
            return value.asBoolean();
        } else if (value.isNumber()) {
            return value.fitsInInt()
                    ? (Object) value.asInt()
                    : value.fitsInDouble() ? (Object) value.asDouble() : value.toString();
        } else if (value.isHostObject()) {
            return value.asHostObject();
        }
        return depth > DEEPEST || !value.hasMembers() || value.canExecute()
                ? value.toString()
                : structure(value, depth);
    }

    private static Object structure(Value value, int depth) {
        if (value.hasBufferElements()) {
            return bytes(value, 0, (int) value.getBufferSize());
        } else if (value.hasArrayElements()) {
            return isByteArray(value)
                    ? bytes(
                            value.getMember("buffer"),
                            value.getMember("byteOffset").asLong(),
                            (int) value.getArraySize())
                    : items(value, depth);
        } else if (value.hasMember(HANDLE_KEY)) {
            return value.getMember(HANDLE_KEY).asHostObject();
        }
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        for (String name : value.getMemberKeys()) {
            named.put(name, of(value.getMember(name), depth + 1));
        }
        return named;
    }

    private static boolean isByteArray(Value array) {
        return array.hasMember("BYTES_PER_ELEMENT")
                && array.getMember("BYTES_PER_ELEMENT").asInt() == 1;
    }

    private static byte[] bytes(Value buffer, long offset, int length) {
        byte[] bytes = new byte[length];
        buffer.readBuffer(offset, bytes, 0, length);
        return bytes;
    }
}
