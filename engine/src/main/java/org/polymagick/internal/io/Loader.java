package org.polymagick.internal.io;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.attribute.OriginAttributes;
import org.polymagick.internal.attribute.Preferences;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.Escapes;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Derivation;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.exchange.AwtImages;
import org.polymagick.internal.text.Literal;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;
import org.polymagick.value.MagickException;
import org.polymagick.value.Size;
import org.polymagick.value.Status;

/** Reads images from names, paths, streams and bytes. It takes hold of all the encoded bytes; decoding comes later. */
public final class Loader {
    /** A name with a counter reads files numbered below this. */
    private static final int MOST_NUMBERED = 100_000;

    private final Attributes settings;

    public Loader(Attributes settings) {
        this.settings = settings;
    }

    public List<Image> load(Object source) {
        if (source instanceof byte[] || source instanceof ByteBuffer) {
            return decode(new FileName(null, "", null), "blob", () -> ValueTypes.BYTES.convert(source));
        } else if (source instanceof InputStream stream) {
            return decode(new FileName(null, "", null), "stream", () -> drain(stream));
        } else if (source instanceof Path path) {
            return decode(FileName.plain(path), "image '" + path + "'", () -> contents(path));
        } else if (source instanceof File file) {
            return load(file.toPath());
        } else if (source instanceof CharSequence name) {
            return load(FileName.parse(name.toString()));
        } else if (source instanceof BufferedImage picture) {
            return List.of(OriginAttributes.asRead(AwtImages.fromAwt(picture)));
        }
        throw new IllegalArgumentException(
                "give a file name, a Path, a File, an InputStream, bytes or a BufferedImage");
    }

    private List<Image> load(FileName name) {
        FormatSpec format = name.format();
        if (format != null && format.newCodec() instanceof Generator generator) {
            FileName whole = format.has(Trait.TEXT) ? name.withoutSelection() : name;
            String argument = format.has(Trait.TEXT) ? expanded(whole.path()) : name.text();
            return finish(generator.generate(argument, settings), whole, format, 0);
        } else if (format != null && format.newCodec() instanceof Derivation derivation) {
            return finish(
                    derivation.derive(wrapped(name), settings), new FileName(format, name.path(), null), format, 0);
        } else if (name.isStandardStream()) {
            return decode(name, "standard input", () -> drain(System.in));
        }
        name.requirePlainFile();
        List<Image> frames = new ArrayList<>();
        for (FileName each : expand(name)) {
            frames.addAll(decode(each, "image '" + each.text() + "'", () -> contents(each.file())));
        }
        return frames;
    }

    /** There is no image yet, so escapes tell of the settings alone. */
    private String expanded(String text) {
        Image blank = Paint.canvas(new Size(1, 1), Color.WHITE);
        return Escapes.template(text)
                .textFor(ListedImage.alone(
                        blank.withAttributes(blank.attributes().withAll(settings))));
    }

    /** What the rest of a name such as {@code tile:a.gif[0]} stands for. The size and the extract are not meant for it. */
    private List<Image> wrapped(FileName name) {
        FileName inner = name.inner();
        if (inner.format() != null && inner.format().newCodec() instanceof Derivation) {
            throw new IllegalArgumentException(
                    "'" + name.text() + "' is itself made from another image; read it first");
        }
        return new Loader(settings.with(Keys.SIZE, null).with(Preferences.EXTRACT, null)).load(inner);
    }

    private static List<FileName> expand(FileName name) {
        String selection = name.selection();
        if (name.hasCounter() && selection != null && Selection.isFrames(selection)) {
            FileName bare = new FileName(name.format(), name.path(), null);
            return Selection.numbers(selection, MOST_NUMBERED).stream()
                    .map(bare::numbered)
                    .toList();
        } else if (name.exists()) {
            return List.of(name);
        }
        List<Path> matches = Glob.isPattern(name.path()) ? Glob.expand(name.path()) : List.of();
        if (matches.isEmpty()
                && name.unknownPrefix() != null
                && name.extension().isEmpty()) {
            throw Fault.UNSUPPORTED.error(
                    "unable to read '" + name.text() + "': there is no format '" + name.unknownPrefix() + "'");
        }
        return matches.isEmpty()
                ? List.of(name)
                : matches.stream()
                        .map(match -> name.withPath(Literal.protect(match.toString())))
                        .toList();
    }

    private interface Bytes {
        byte[] fetch() throws IOException;
    }

    private List<Image> decode(FileName name, String subject, Bytes bytes) {
        try {
            byte[] stored = bytes.fetch();
            return Job.current().about(subject, () -> decode(name, stored));
        } catch (IOException e) {
            throw Fault.FILE.error("unable to open " + subject + ": " + Causes.of(e), e);
        } catch (MagickException e) {
            throw new MagickException(
                    Status.of(
                            e.status().code(),
                            "unable to read " + subject + ": " + e.status().message()),
                    e);
        }
    }

    private List<Image> decode(FileName name, byte[] stored) {
        FormatSpec labelled = label(name);
        boolean raw = labelled != null && labelled.has(Trait.RAW);
        ByteBuffer data = raw && Wrapper.of(name.path()) == null ? ByteBuffer.wrap(stored) : unwrapped(stored);
        // Raw samples can start with any bytes, so a prefix or a size that says "raw" wins over what they look like.
        boolean asNamed = raw
                ? name.format() != null || settings.has(Keys.SIZE)
                : name.format() != null && name.format().has(Trait.TEXT);
        boolean variant = labelled != null
                && labelled.has(Trait.VARIANT)
                && labelled.newCodec() instanceof Sniffer sniffer
                && sniffer.recognises(data);
        FormatSpec detected = asNamed || variant ? null : Catalog.detect(data);
        FormatSpec format = detected != null ? detected : labelled;
        if (format == null
                || data.limit() == 0
                || (detected == null && !format.magic().isEmpty() && !format.has(Trait.LOOSE_MAGIC))) {
            throw Causes.notAnImage(data, format);
        }
        if (!(format.newCodec() instanceof Decoder decoder)) {
            throw Fault.UNSUPPORTED.error(format.name() + " files cannot be read");
        }
        return finish(decoder.decode(data, settings), name, format, stored.length);
    }

    /** The format that the prefix, the extension or the {@code magick} attribute claims. */
    private @Nullable FormatSpec label(FileName name) {
        FormatSpec named =
                name.format() != null || name.extension().isEmpty() ? name.format() : Catalog.format(name.extension());
        String chosen = settings.find(FormatAttributes.CHOSEN);
        return named != null || chosen == null ? named : Catalog.format(chosen);
    }

    private List<Image> finish(List<Image> decoded, FileName name, FormatSpec format, long fileSize) {
        Attributes origin = Attributes.NONE
                .with(Keys.FILENAME, name.text())
                .with(Keys.FORMAT, format.name())
                .with(Keys.FILE_SIZE, fileSize);
        List<Image> frames = new ArrayList<>();
        for (Image frame : decoded) {
            Attributes own = frame.attributes();
            frames.add(OriginAttributes.asRead(frame.withAttributes(
                    (own.has(Keys.SCENE) ? own : own.with(Keys.SCENE, frames.size())).withAll(origin))));
        }
        List<Image> chosen = name.selection() == null ? frames : Selection.apply(name.selection(), frames);
        Geometry extract = settings.find(Preferences.EXTRACT);
        return extract == null ? chosen : Selection.apply(extract, chosen);
    }

    private static ByteBuffer unwrapped(byte[] stored) {
        Wrapper wrapper = Wrapper.of(ByteBuffer.wrap(stored));
        if (wrapper == null) {
            return ByteBuffer.wrap(stored);
        }
        try (InputStream in = wrapper.unwrap(new ByteArrayInputStream(stored))) {
            return ByteBuffer.wrap(drain(in));
        } catch (IOException e) {
            throw Fault.CORRUPT.error(
                    "its " + wrapper.name().toLowerCase(Locale.ROOT) + " compression is damaged or truncated: "
                            + Causes.of(e),
                    e);
        }
    }

    private static byte[] contents(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            Job.current().limits().checkMemory(Files.size(file), "the file");
            return Files.readAllBytes(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return drain(in);
        }
    }

    private static byte[] drain(InputStream in) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] block = new byte[1 << 16];
        for (int count = in.read(block); count >= 0; count = in.read(block)) {
            // The buffer doubles as it grows, and is then copied.
            Job.current().limits().checkMemory(3L * (all.size() + count), "the data");
            all.write(block, 0, count);
        }
        return all.toByteArray();
    }
}
