package org.polymagick.internal.io;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.polymagick.internal.attribute.OriginAttributes;
import org.polymagick.internal.attribute.Preferences;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.catalog.MemoryFormat;
import org.polymagick.internal.catalog.Rules;
import org.polymagick.internal.catalog.Settings;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.codec.Derivation;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.file.Causes;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Frames;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.exchange.AwtImages;
import org.polymagick.internal.remote.Pipe;
import org.polymagick.internal.remote.Urls;
import org.polymagick.value.ByteSource;
import org.polymagick.value.Color;
import org.polymagick.value.MagickException;
import org.polymagick.value.Size;

/** Reads images from names, paths, streams and bytes. It takes hold of all the encoded bytes; decoding comes later. */
public final class Loader {

    private static final FileName NAMELESS = new FileName(null, "", null);

    private final Attributes settings;
    private final Decoding decoding;
    private final boolean glancing;

    public Loader(Attributes settings) {
        this(settings, false);
    }

    private Loader(Attributes settings, boolean glancing) {
        this.settings = settings;
        this.decoding = new Decoding(settings);
        this.glancing = glancing;
    }

    /** The images in the sources with the settings on them, under the rules among the settings. */
    public static List<Image> read(List<?> sources, Settings settings) {
        return new Loader(settings.attributes(), false).loadAll(sources, settings);
    }

    /** The same without taking hold of any file, so that only headers are read. The images must not outlive the call. */
    public static List<Image> ping(List<?> sources, Settings settings) {
        return new Loader(settings.attributes(), true).loadAll(sources, settings);
    }

    private List<Image> loadAll(List<?> sources, Settings wanted) {
        return Rules.under(Job.current(), settings).run(() -> {
            List<Image> frames = new ArrayList<>();
            for (Object source : sources) {
                frames.addAll(wanted.applyTo(load(source)));
            }
            return Frames.checked(frames);
        });
    }

    public List<Image> load(Object source) {
        if (source instanceof byte[] || source instanceof ByteBuffer) {
            return decode(NAMELESS, "blob", () -> ByteBuffer.wrap(ValueTypes.BYTES.convert(source)));
        } else if (source instanceof InputStream stream) {
            return decode(NAMELESS, "stream", () -> Contents.of(stream));
        } else if (source instanceof ByteSource held) {
            return decode(NAMELESS, "image '" + held.getName() + "'", () -> Contents.of(held));
        } else if (source instanceof Path path) {
            return decode(FileName.plain(path), "image '" + path + "'", () -> contents(path));
        } else if (source instanceof File file) {
            return load(file.toPath());
        } else if (source instanceof CharSequence name && InlineCodec.isUri(name.toString())) {
            return decode(NAMELESS, "data URI", () -> ByteBuffer.wrap(InlineCodec.contents(name.toString())));
        } else if (source instanceof CharSequence name) {
            return load(FileName.parse(name.toString()));
        } else if (source instanceof BufferedImage picture) {
            return List.of(OriginAttributes.asRead(AwtImages.fromAwt(picture)));
        }
        throw new IllegalArgumentException(
                "give a file name, a Path, a File, an InputStream, bytes or a BufferedImage");
    }

    private List<Image> load(FileName name) {
        List<Image> frames = new ArrayList<>();
        for (FileName each : name.isMade() ? List.of(name) : Inputs.expand(name)) {
            frames.addAll(loadOne(each));
            Job.current().limits().checkFrames(frames.size());
        }
        return frames;
    }

    private List<Image> loadOne(FileName name) {
        if (name.isScreen() && name.path().isEmpty() && name.selection() != null) {
            // The brackets say which part of the screen is meant, so nobody is asked.
            return loadOne(name.withPath("root"));
        } else if (name.isMade()) {
            return made(name, Objects.requireNonNull(name.format()));
        } else if (name.isStandardStream()) {
            return decode(name, "standard input", () -> Contents.of(System.in));
        } else if (name.isCommand()) {
            name.checkGate();
            return decode(name, "image '" + name.text() + "'", () -> Pipe.read(name.command(), Contents::of));
        } else if (name.isUrl()) {
            name.checkGate();
            return decode(name, "image '" + name.text() + "'", () -> Urls.read(name.path(), Contents::of));
        }
        return decode(name, "image '" + name.text() + "'", () -> contents(name.file()));
    }

    private List<Image> made(FileName name, FormatSpec format) {
        Object codec = format.allowedCodec();
        if (codec instanceof MemoryFormat memory) {
            return decoding.selected(memory.generate(name.text(), settings), name);
        } else if (codec instanceof Generator generator) {
            FileName whole = format.has(Trait.TEXT) ? name.withoutSelection() : name;
            String argument = format.has(Trait.TEXT) ? expanded(whole.path()) : name.text();
            return decoding.finish(generator.generate(argument, settings), whole, format, 0);
        }
        List<Image> derived = ((Derivation) codec).derive(wrapped(name), settings);
        return decoding.finish(derived, new FileName(format, name.path(), null), format, 0);
    }

    /** There is no image yet, so escapes tell of the settings alone. */
    private String expanded(String text) {
        Image blank = Paint.canvas(new Size(1, 1), Color.WHITE);
        return ValueTypes.TEMPLATE
                .convert(text)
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

    private ByteBuffer contents(Path file) throws IOException {
        return glancing ? Contents.glance(file) : Contents.of(file);
    }

    private interface Bytes {
        ByteBuffer fetch() throws IOException;
    }

    private List<Image> decode(FileName name, String subject, Bytes bytes) {
        try {
            Job.current().checkpoint();
            ByteBuffer stored = bytes.fetch();
            return Job.current().about(subject, () -> decoding.decode(name, stored));
        } catch (IOException e) {
            throw Causes.unableTo("open " + subject, e);
        } catch (MagickException e) {
            throw Causes.unableTo("read " + subject, e);
        }
    }
}
