package org.polymagick.internal.io;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.catalog.MemoryFormat;
import org.polymagick.internal.catalog.OutOfScope;
import org.polymagick.internal.codec.Depiction;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.file.Causes;
import org.polymagick.internal.file.StagedFiles;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Quantity;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.remote.Pipe;
import org.polymagick.internal.remote.Urls;
import org.polymagick.internal.text.Literal;
import org.polymagick.internal.text.Names;
import org.polymagick.value.MagickException;

/** Writes images to names, paths, streams and bytes. */
public final class Saver {
    private final List<Image> frames;

    /** A saver for at least one frame. The first frame's attributes govern the file as a whole. */
    public Saver(List<Image> frames) {
        this.frames = frames;
    }

    public void save(Object target) {
        if (target instanceof OutputStream stream) {
            stream(ownFormat(), stream, "stream");
        } else if (target instanceof Path path) {
            save(FileName.plain(path));
        } else if (target instanceof File file) {
            save(file.toPath());
        } else if (target instanceof CharSequence text) {
            save(FileName.parse(text.toString()).withoutSelection());
        } else {
            throw new IllegalArgumentException("give a file name, a Path, a File or an OutputStream");
        }
    }

    /** Writes to the name that the image holds, which may have come from a label or from a stranger's file. */
    public void saveToStored(String name) {
        FileName parsed = FileName.parse(name).withoutSelection();
        parsed.requireLocal("the filename attribute");
        if (parsed.format() != null && !parsed.path().isEmpty()) {
            parsed.inner().requireLocal("the filename attribute");
        }
        save(parsed);
    }

    /** Writes to a name in that format, whatever its prefix or its extension says. */
    public void saveAs(String name, FormatSpec format) {
        saveNamed(new FileName(format, FileName.parse(name).withoutSelection().path(), null));
    }

    /** One blob for all the frames or, if the format holds only one, a blob for each. */
    public List<byte[]> blobs() {
        return blobs(ownFormat());
    }

    List<byte[]> blobs(FormatSpec format) {
        List<byte[]> blobs = new ArrayList<>();
        for (List<Image> group : groups(format, false)) {
            ByteArrayOutputStream blob = new ByteArrayOutputStream();
            new Saver(group).stream(format, blob, "blob");
            blobs.add(blob.toByteArray());
        }
        return blobs;
    }

    private void save(FileName name) {
        Object codec = name.format() == null ? null : name.format().allowedCodec();
        if (codec instanceof MemoryFormat memory) {
            memory.keep(name.text(), frames);
        } else if (codec instanceof InlineCodec && !name.path().isEmpty()) {
            saveInline(name);
        } else if (codec instanceof Depiction depiction) {
            List<Image> depicted = depiction.depict(frames);
            if (!depicted.isEmpty()) {
                new Saver(depicted).saveNamed(name.inner().withoutSelection());
            }
        } else {
            saveNamed(name);
        }
    }

    /** The rest of the name, as in {@code inline:png:a.txt}, may choose the format inside the data URI. */
    private void saveInline(FileName name) {
        FileName inner = name.inner().withoutSelection();
        FormatSpec held = inner.claimedFormat();
        List<Image> marked =
                held != null && held.isEncoding() && held.mediaType().startsWith("image/")
                        ? frames.stream()
                                .map(frame -> frame.with(FormatAttributes.CHOSEN, held.name()))
                                .toList()
                        : frames;
        new Saver(marked).saveNamed(name.withPath(inner.path()));
    }

    private void saveNamed(FileName name) {
        if (name.isCommand() || name.isUrl()) {
            send(name);
            return;
        } else if (name.path().startsWith("@") && !name.exists()) {
            throw Fault.POLICY.error("'" + name.text() + "' names a list of files, which cannot be written;"
                    + " if it is a file's name, pass it through Magick.literal");
        }
        FormatSpec format = formatFor(name);
        if (name.isStandardStream() || name.path().isEmpty()) {
            stream(format, System.out, "standard output");
            return;
        }
        List<List<Image>> groups = groups(format, name.hasCounter());
        int firstNumber = frames.get(0).get(Keys.SCENE);
        FileName current = name;
        try (StagedFiles files = new StagedFiles()) {
            for (int i = 0; i < groups.size(); i++) {
                current = groups.size() > 1 || name.hasCounter() ? name.numbered(firstNumber + i) : name;
                Wrapper wrapper = Wrapper.of(current.path());
                try (OutputStream file = files.open(current.file());
                        OutputStream out = wrapper == null ? file : wrapper.wrap(file)) {
                    encode(format, groups.get(i), out);
                }
            }
            Job.current().checkpoint();
            files.commit();
        } catch (IOException e) {
            throw Causes.unableTo("write image '" + current.text() + "'", e);
        }
    }

    /** All is encoded first, so that an image that fails starts no command and leaves nothing on a server. */
    private void send(FileName name) {
        name.checkGate();
        try {
            if (name.isCommand()) {
                String command = name.command();
                ByteArrayOutputStream file = new ByteArrayOutputStream();
                stream(formatForCommand(name), file, "the command");
                Pipe.write(command, file.toByteArray());
                return;
            }
            Urls.checkWritable(name.path());
            Wrapper wrapper = Wrapper.of(name.path());
            List<byte[]> files = blobs(formatFor(name));
            int firstNumber = frames.get(0).get(Keys.SCENE);
            for (int i = 0; i < files.size(); i++) {
                ByteArrayOutputStream file = new ByteArrayOutputStream();
                try (OutputStream out = wrapper == null ? file : wrapper.wrap(file)) {
                    out.write(files.get(i));
                }
                Urls.write((files.size() > 1 ? name.numbered(firstNumber + i) : name).path(), file.toByteArray());
            }
        } catch (IOException e) {
            throw Causes.unableTo("write image '" + name.text() + "'", e);
        } catch (MagickException e) {
            throw Causes.unableTo("write image '" + name.text() + "'", e);
        }
    }

    /** The end of a command, as in {@code |cat > a.png}, is only a hint, which {@code magick} overrules. */
    private FormatSpec formatForCommand(FileName name) {
        FormatSpec named = name.claimedFormat();
        boolean hinted = named != null && named.isEncoding() && frames.get(0).find(FormatAttributes.CHOSEN) == null;
        return named != null && (hinted || name.format() != null) ? named : ownFormat();
    }

    private void stream(FormatSpec format, OutputStream out, String subject) {
        try {
            OutputStream buffered = new BufferedOutputStream(out);
            for (List<Image> group : groups(format, false)) {
                encode(format, group, buffered);
            }
            buffered.flush();
            if (out instanceof PrintStream print && print.checkError()) {
                throw new IOException("it is closed or full");
            }
        } catch (IOException e) {
            throw Causes.unableTo("write to " + subject, e);
        }
    }

    private List<List<Image>> groups(FormatSpec format, boolean apart) {
        boolean together = !apart && format.has(Trait.FRAMES) && frames.get(0).get(Keys.ADJOIN);
        return together ? List.of(frames) : frames.stream().map(List::of).toList();
    }

    private static void encode(FormatSpec format, List<Image> group, OutputStream out) throws IOException {
        if (!(format.allowedCodec() instanceof Encoder encoder)) {
            throw Fault.UNSUPPORTED.error(
                    format.name() + " cannot be written; choose a format with an extension or with 'magick'");
        }
        List<Image> fitted =
                group.stream().map(frame -> Fitting.fit(frame, format)).toList();
        Quantity most = fitted.get(0).find(ByteBudget.MOST_BYTES);
        try {
            if (most == null) {
                encoder.encode(fitted, out);
            } else {
                out.write(new ByteBudget(encoder, format, fitted).fit(most.count()));
            }
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** A prefix decides, then the extension. An unknown extension needs {@code magick} to have been set. */
    private FormatSpec formatFor(FileName name) {
        FormatSpec named = name.claimedFormat();
        if (named != null) {
            return named;
        }
        OutOfScope.refuse(name.unknownPrefix());
        OutOfScope.refuse(name.extension());
        String unknown = name.extension().isEmpty() ? name.unknownPrefix() : Literal.restore(name.extension());
        if (unknown == null || frames.get(0).find(FormatAttributes.CHOSEN) != null) {
            return ownFormat();
        }
        List<String> known = Catalog.formatNames().stream().map(Names::key).toList();
        throw Fault.UNSUPPORTED.error("unable to write image '" + name.text() + "': there is no format '" + unknown
                + "'" + Names.suggestion(unknown, known, "; use a known extension, or a prefix such as 'png:'"));
    }

    private FormatSpec ownFormat() {
        FormatSpec format = FormatAttributes.formatOf(frames.get(0));
        if (format == null) {
            throw Fault.UNSUPPORTED.error("the image has no format; choose one with an extension or with 'magick'");
        }
        return format;
    }
}
