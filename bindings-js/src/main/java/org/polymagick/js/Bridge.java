package org.polymagick.js;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;
import org.polymagick.Magick;
import org.polymagick.internal.call.ScriptObject;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** The functions that {@code magick.js} calls, and the conversion of their results for one context. */
final class Bridge {
    /** Held here because an engine that contexts share keeps the parsed code only as long as its source. */
    private static final Source FACE = face();

    private final ProxyObject functions = ProxyObject.fromMap(Map.of(
            "create", (ProxyExecutable) values -> create(values[0]),
            "hasMethod", (ProxyExecutable) values -> Magick.hasMethod(values[0].asString()),
            "invoke", (ProxyExecutable) values -> invoke(values[0].asHostObject(), values[1].asString(), values[2]),
            "invokeOther", (ProxyExecutable) values -> invokeOther(values[0], values[1].asString(), values[2]),
            "invokeStatic", (ProxyExecutable) values -> invokeStatic(values[0].asString(), values[1])));

    private final JavaValues java = new JavaValues(this::toJs);

    /** What {@code magick.js} returns: the class, and the makers of values that only JavaScript can make. */
    private final Value face;

    /** Whether the context lets JavaScript read a Java buffer. Nothing else of {@code Magick} depends on its host access. */
    private final boolean readsBuffers;

    Bridge(Context context) {
        readsBuffers = context.asValue(ByteBuffer.allocate(0)).hasBufferElements();
        face = context.eval(FACE).execute(functions, JavaValues.HANDLE_KEY);
    }

    private static Source face() {
        try (InputStream script = Objects.requireNonNull(Bridge.class.getResourceAsStream("magick.js"))) {
            return Source.newBuilder("js", new String(script.readAllBytes(), StandardCharsets.UTF_8), "magick.js")
                    .internal(true)
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Value magickClass() {
        return face.getMember("Magick");
    }

    private Object create(Value attributes) {
        try {
            return new Magick().set(java.items(attributes).toArray());
        } catch (MagickException e) {
            return raise(e);
        }
    }

    private @Nullable Object invoke(Magick magick, String name, Value arguments) {
        try {
            Object result =
                    switch (name) {
                        case "status" -> magick.status();
                        case "toString" -> magick.toString();
                        default -> magick.invoke(name, java.items(arguments).toArray());
                    };
            return magick.equals(result) ? functions : toJs(result);
        } catch (MagickException e) {
            return raise(e);
        }
    }

    private @Nullable Object invokeStatic(String name, Value arguments) {
        try {
            return toJs(StaticMethods.invoke(name, java.items(arguments)));
        } catch (MagickException e) {
            return raise(e);
        }
    }

    /** Calls a method of a {@link ScriptObject}. */
    private @Nullable Object invokeOther(Value host, String name, Value arguments) {
        try {
            Value result = host.invokeMember(name, java.items(arguments).toArray());
            return result.equals(host) ? functions : toJs(result.as(Object.class));
        } catch (PolyglotException e) {
            if (e.isHostException() && e.asHostException() instanceof MagickException error) {
                return raise(error);
            }
            throw e;
        }
    }

    private Value raise(MagickException error) {
        return face.invokeMember("raise", error.getMessage(), error.status().code());
    }

    @Nullable
    Object toJs(@Nullable Object value) {
        if (value instanceof Status status) {
            return status.toString();
        } else if (value instanceof Magick images) {
            return face.invokeMember("wrap", images);
        } else if (value instanceof ScriptObject) {
            return face.invokeMember("adapt", value);
        } else if (value != null && TypedArray.holding(value) != null) {
            TypedArray kind = Objects.requireNonNull(TypedArray.holding(value));
            return face.invokeMember("typed", kind.className(), arrayBuffer(kind.bufferOf(value)));
        } else if (value instanceof List<?> items) {
            return face.invokeMember(
                    "array", ProxyArray.fromArray(items.stream().map(this::toJs).toArray()));
        } else if (value instanceof Iterable<?> items && !(value instanceof Path)) {
            Iterator<?> rest = items.iterator();
            return face.invokeMember(
                    "lazily", (ProxyExecutable) none -> rest.hasNext(), (ProxyExecutable) none -> toJs(rest.next()));
        }
        return value;
    }

    /** Java may write to JavaScript's buffers in any context, but only a number at a time. */
    private Value arrayBuffer(ByteBuffer bytes) {
        if (readsBuffers) {
            return face.invokeMember("buffer", bytes);
        }
        Value buffer = face.invokeMember("buffer", bytes.capacity());
        int at = 0;
        for (; at <= bytes.capacity() - Long.BYTES; at += Long.BYTES) {
            buffer.writeBufferLong(bytes.order(), at, bytes.getLong(at));
        }
        for (; at < bytes.capacity(); at++) {
            buffer.writeBufferByte(at, bytes.get(at));
        }
        return buffer;
    }
}
