package org.polymagick.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Keyword;
import org.polymagick.value.MagickException;

/** A format that a program registers as a function from bytes to images, one from images to bytes, or both. */
public final class ScriptCodec {
    private static final Pattern NAME = Pattern.compile("[A-Z][A-Z0-9-]+");
    private static final List<String> FACTS = List.of("name", "aliases", "description", "mime", "magic", "holds");

    /** What a registered format can say that it holds. */
    private enum Content implements Keyword {
        ALPHA,
        CMYK,
        ICC,
        ORIENTATION,
        FRAMES
    }

    private interface TwoWay extends Decoder, Encoder {}

    private ScriptCodec() {}

    /** The entry for a format that the facts describe. */
    public static FormatSpec describe(
            Map<String, ?> facts,
            @Nullable Function<byte[], List<Image>> reader,
            @Nullable Function<List<Image>, byte[]> writer) {
        for (String fact : facts.keySet()) {
            if (!FACTS.contains(fact)) {
                throw new IllegalArgumentException("a format has no '" + fact + "'"
                        + Names.suggestion(fact, FACTS, "; it has " + String.join(", ", FACTS)));
            }
        }
        List<String> names = Stream.concat(texts(facts, "name").stream(), texts(facts, "aliases").stream())
                .map(name -> name.toUpperCase(Locale.ROOT))
                .toList();
        if (facts.get("name") == null || !names.stream().allMatch(NAME.asMatchPredicate())) {
            throw new IllegalArgumentException("a format needs a 'name' of two or more letters and digits");
        }
        Object codec = codec(names.get(0), reader, writer);
        return new FormatSpec(
                names,
                String.join(" ", texts(facts, "description")),
                String.join("", texts(facts, "mime")),
                magic(facts.get("magic")),
                texts(facts, "holds").stream()
                        .map(word -> Trait.valueOf(ValueTypes.keyword(Content.values())
                                .convert(word)
                                .name()))
                        .collect(Collectors.toUnmodifiableSet()),
                name -> codec);
    }

    private static List<String> texts(Map<String, ?> facts, String name) {
        Object given = facts.get(name);
        return given == null ? List.of() : ValueTypes.TEXTS.convert(given);
    }

    private static List<String> magic(@Nullable Object given) {
        List<String> starts = new ArrayList<>();
        for (Object item : given == null ? List.of() : ValueTypes.items(given)) {
            String start = item instanceof byte[] bytes
                    ? new String(bytes, StandardCharsets.ISO_8859_1)
                    : ValueTypes.TEXT.convert(item);
            if (start.chars().allMatch(c -> c == '?') || start.chars().anyMatch(c -> c > 0xFF)) {
                throw new IllegalArgumentException(
                        "'magic' is a file's first bytes, one to a character, with ? for any");
            }
            starts.add(start);
        }
        return starts;
    }

    private static Object codec(
            String name,
            @Nullable Function<byte[], List<Image>> reader,
            @Nullable Function<List<Image>, byte[]> writer) {
        Decoder decoder = reader == null ? null : (data, settings) -> read(name, reader, data);
        Encoder encoder = writer == null ? null : (frames, out) -> out.write(write(name, writer, frames));
        if (decoder == null || encoder == null) {
            if (decoder == null && encoder == null) {
                throw new IllegalArgumentException(
                        "a format needs a function that reads it, one that writes it, or both");
            }
            return Objects.requireNonNull(decoder != null ? decoder : encoder);
        }
        return new TwoWay() {
            @Override
            public List<Image> decode(ByteBuffer data, Attributes settings) {
                return decoder.decode(data, settings);
            }

            @Override
            public void encode(List<Image> frames, OutputStream out) throws IOException {
                encoder.encode(frames, out);
            }
        };
    }

    private static List<Image> read(String name, Function<byte[], List<Image>> reader, ByteBuffer data) {
        Job.current().limits().checkMemory(data.limit(), "the file");
        byte[] bytes = new byte[data.limit()];
        data.get(0, bytes);
        List<Image> frames = guarded(Fault.CORRUPT, "the " + name + " reader", () -> reader.apply(bytes));
        if (frames.isEmpty()) {
            throw Fault.CORRUPT.error("the " + name + " reader gave no image");
        }
        return frames;
    }

    private static byte[] write(String name, Function<List<Image>, byte[]> writer, List<Image> frames) {
        return guarded(
                Fault.FILE,
                "the " + name + " writer",
                () -> Objects.requireNonNull(writer.apply(frames), "it gave no bytes"));
    }

    private static <T> T guarded(Fault fault, String who, Supplier<T> work) {
        try {
            return work.get();
        } catch (MagickException e) {
            throw e;
        } catch (RuntimeException e) {
            throw fault.error(who + " failed: " + Objects.requireNonNullElse(e.getMessage(), e.toString()), e);
        }
    }
}
