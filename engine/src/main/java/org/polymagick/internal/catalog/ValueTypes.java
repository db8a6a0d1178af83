package org.polymagick.internal.catalog;

import java.io.File;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Blob;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Template;
import org.polymagick.internal.image.TextSink;
import org.polymagick.internal.kernel.exchange.SampleArray;
import org.polymagick.internal.operator.Callback;
import org.polymagick.internal.text.Decimals;
import org.polymagick.internal.text.Literal;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Keyword;
import org.polymagick.value.RowConsumer;

/** The conversions from scripts' values. They are lenient about form and strict about meaning. */
public final class ValueTypes {
    public static final ValueType<Double> NUMBER = of("number", ValueTypes::number);
    public static final ValueType<Integer> INTEGER = of("integer", given -> (int) whole(given, Integer.MAX_VALUE));
    public static final ValueType<Long> LONG = of("integer", given -> whole(given, Long.MAX_VALUE));
    public static final ValueType<Boolean> BOOLEAN = of("boolean", ValueTypes::truth);
    public static final ValueType<String> TEXT = of("text", given -> Literal.restore(text(given)));
    public static final ValueType<Template> TEMPLATE =
            of("text", given -> Escapes.template(IndirectText.resolve(text(given))));
    public static final ValueType<TextSink> SINK = of("file name or stream", TextSinks::of);
    public static final ValueType<List<String>> TEXTS =
            of("texts", given -> items(given).stream().map(TEXT::convert).toList());
    public static final ValueType<double[]> NUMBERS = of("numbers", ValueTypes::numbers);
    public static final ValueType<byte[]> BYTES = of("bytes", ValueTypes::bytes);
    public static final ValueType<Blob> BLOB = of("file or bytes", ValueTypes::blob);
    public static final ValueType<List<Image>> IMAGES = of("image", ValueTypes::images);
    public static final ValueType<Image> IMAGE =
            of("image", given -> images(given).get(0));

    public static final ValueType<SampleArray> SAMPLES =
            of("samples", given -> SampleArray.from(given instanceof CharSequence ? numbers(given) : given));
    public static final ValueType<RowConsumer> ROW_CONSUMER = of("function", ValueTypes::rowConsumer);

    private ValueTypes() {}

    private static <T> ValueType<T> of(String name, Function<Object, T> conversion) {
        return new ValueType<>(name, List.of(), conversion);
    }

    /** A class that reads itself from text. A list is read as its items with commas between them. */
    public static <T> ValueType<T> parsed(Class<T> type, Function<String, T> parser) {
        return of(
                type.getSimpleName().toLowerCase(Locale.ROOT),
                given -> type.isInstance(given)
                        ? type.cast(given)
                        : parser.apply(String.join(",", TEXTS.convert(given))));
    }

    /** An enumeration. */
    public static <T extends Keyword> ValueType<T> keyword(T[] constants) {
        List<String> choices = new ArrayList<>();
        Map<String, T> byKey = new HashMap<>();
        for (T constant : constants) {
            choices.add(constant.keyword());
            byKey.put(Names.key(constant.keyword()), constant);
            for (String alias : constant.aliases()) {
                byKey.putIfAbsent(Names.key(alias), constant);
            }
        }
        return new ValueType<>("keyword", choices, given -> {
            String word = given instanceof Keyword constant ? constant.keyword() : TEXT.convert(given);
            T found = byKey.get(Names.key(word));
            if (found == null) {
                throw new IllegalArgumentException("'" + word + "' is not one of " + String.join(", ", choices)
                        + Names.suggestion(word, choices, ""));
            }
            return found;
        });
    }

    /** The items of a list or an array, however deeply nested; any other value is one item. Bytes stay together. */
    public static List<@Nullable Object> flatten(@Nullable Object given) {
        List<@Nullable Object> flat = new ArrayList<>();
        if (given instanceof Collection<?> items) {
            items.forEach(item -> flat.addAll(flatten(item)));
        } else if (given != null && given.getClass().isArray() && !(given instanceof byte[])) {
            for (int i = 0; i < Array.getLength(given); i++) {
                flat.addAll(flatten(Array.get(given, i)));
            }
        } else {
            flat.add(given);
        }
        return flat;
    }

    /** As {@link #flatten}, where no item may be null. */
    public static List<Object> items(@Nullable Object given) {
        List<Object> items = new ArrayList<>();
        for (Object item : flatten(given)) {
            if (item == null) {
                throw new IllegalArgumentException("a value is missing (null or undefined)");
            }
            items.add(item);
        }
        return items;
    }

    /** A text with its protection, if it has any, still on. */
    public static String text(Object given) {
        if (given instanceof Double || given instanceof Float) {
            return BigDecimal.valueOf(number(given)).stripTrailingZeros().toPlainString();
        } else if (given instanceof Path || given instanceof File) {
            return Literal.protect(given.toString());
        } else if (given instanceof FrameHolder
                || given instanceof Map
                || given instanceof Collection
                || given.getClass().isArray()) {
            throw new IllegalArgumentException("expected a text or a number, not " + describe(given));
        }
        return given.toString();
    }

    private static double number(Object given) {
        if (!(given instanceof Number number)) {
            return Decimals.parse(TEXT.convert(given));
        } else if (!Double.isFinite(number.doubleValue())) {
            throw new IllegalArgumentException("'" + given + "' is not a finite number");
        }
        return number.doubleValue();
    }

    /** Rounds, because scripts compute sizes such as {@code width / 3}. */
    private static long whole(Object given, long largest) {
        double value = number(given);
        if (Math.abs(value) > (double) largest) {
            throw new IllegalArgumentException("'" + given + "' is too large");
        }
        return given instanceof Long exact ? exact : Math.round(value);
    }

    private static boolean truth(Object given) {
        return switch (Names.key(TEXT.convert(given))) {
            case "true", "1", "on", "yes" -> true;
            case "false", "0", "off", "no", "none" -> false;
            default -> throw new IllegalArgumentException("'" + given + "' is neither true nor false");
        };
    }

    private static double[] numbers(Object given) {
        if (given instanceof double[] array && Arrays.stream(array).allMatch(Double::isFinite)) {
            return array.clone();
        }
        List<Object> items = given instanceof CharSequence text
                ? List.of((Object[]) text.toString().strip().split("[\\s,]+", -1))
                : items(given);
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            try {
                numbers[i] = number(items.get(i));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(e.getMessage() + ", at item " + (i + 1) + " of the list", e);
            }
        }
        return numbers;
    }

    private static byte[] bytes(Object given) {
        if (given instanceof byte[] array) {
            return array.clone();
        } else if (given instanceof ByteBuffer buffer) {
            byte[] copy = new byte[buffer.remaining()];
            buffer.get(buffer.position(), copy);
            return copy;
        } else if (given instanceof List<?> list && list.size() == 1 && !(list.get(0) instanceof Number)) {
            return bytes(items(list).get(0));
        }
        throw new IllegalArgumentException("expected bytes (a byte[] or a Uint8Array), not " + describe(given));
    }

    private static Blob blob(Object given) {
        boolean named = given instanceof CharSequence || given instanceof Path || given instanceof File;
        return named ? new FileBlob(TEXT.convert(given), null) : new FileBlob("", bytes(given));
    }

    private static List<Image> images(Object given) {
        if (!(given instanceof FrameHolder holder)) {
            throw new IllegalArgumentException("expected a Magick object, not " + describe(given));
        } else if (holder.frames().isEmpty()) {
            throw new IllegalArgumentException("the Magick object holds no image");
        }
        return holder.frames();
    }

    private static RowConsumer rowConsumer(Object given) {
        if (given instanceof Callback function) {
            return (y, samples) -> function.call(y, samples);
        } else if (given instanceof RowConsumer consumer) {
            return consumer;
        }
        throw new IllegalArgumentException("expected a function, not " + describe(given));
    }

    private static String describe(Object given) {
        if (given instanceof FrameHolder) {
            return "a Magick object";
        }
        return given instanceof Collection || given.getClass().isArray() ? "a list" : "'" + given + "'";
    }
}
