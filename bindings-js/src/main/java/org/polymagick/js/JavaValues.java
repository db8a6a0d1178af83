package org.polymagick.js;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.operator.Callback;

/** JavaScript values as the plain Java ones that the engine takes. */
final class JavaValues {
    /** The property in which a JavaScript {@code Magick} holds its Java one. */
    static final String HANDLE_KEY = "$java";

    /** No argument nests deeper, unless it contains itself. */
    private static final int DEEPEST = 16;

    private final Function<Object, @Nullable Object> toJs;

    /** {@code toJs} converts the arguments with which a script's function is called back. */
    JavaValues(Function<Object, @Nullable Object> toJs) {
        this.toJs = toJs;
    }

    List<@Nullable Object> items(Value array) {
        return items(array, 0);
    }

    private List<@Nullable Object> items(Value array, int depth) {
        List<@Nullable Object> items = new ArrayList<>();
        for (long i = 0; i < array.getArraySize(); i++) {
            items.add(of(array.getArrayElement(i), depth + 1));
        }
        return items;
    }

    private @Nullable Object of(Value value, int depth) {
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
        } else if (value.canExecute()) {
            // A monitor or a format outlives the call, where a context with scoped host access would end it.
            value.pin();
            return (Callback)
                    values -> of(value.execute(Arrays.stream(values).map(toJs).toArray()), depth + 1);
        }
        return depth > DEEPEST || !value.hasMembers() ? value.toString() : structure(value, depth);
    }

    private Object structure(Value value, int depth) {
        if (value.hasBufferElements()) {
            return TypedArray.UINT8.copy(value, 0, (int) value.getBufferSize());
        } else if (value.hasArrayElements()) {
            TypedArray kind = TypedArray.of(value);
            return kind == null
                    ? items(value, depth)
                    : kind.copy(
                            value.getMember("buffer"),
                            value.getMember("byteOffset").asLong(),
                            (int) value.getArraySize());
        } else if (value.hasMember(HANDLE_KEY)) {
            return value.getMember(HANDLE_KEY).asHostObject();
        }
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        for (String name : value.getMemberKeys()) {
            named.put(name, of(value.getMember(name), depth + 1));
        }
        return named;
    }
}
