package org.polymagick.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.attribute.OriginAttributes;
import org.polymagick.internal.attribute.Preferences;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.catalog.OutOfScope;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.FrameSpan;
import org.polymagick.internal.codec.MetadataBudget;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.file.Causes;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.text.Credentials;
import org.polymagick.value.Geometry;

/** Turns bytes into images: tells their format, runs its decoder, and notes where the frames came from. */
final class Decoding {
    private final Attributes settings;

    Decoding(Attributes settings) {
        this.settings = settings;
    }

    List<Image> decode(FileName name, ByteBuffer stored) {
        Job.current().limits().check(Limit.DATA, stored.limit(), "the data");
        FormatSpec labelled = label(name);
        boolean raw = labelled != null && labelled.has(Trait.RAW);
        ByteBuffer data = raw && Wrapper.of(name.path()) == null ? stored : unwrapped(stored);
        // Raw samples can start with any bytes, so a prefix or a size that says "raw" wins over what they look like.
        boolean asNamed = raw
                ? name.format() != null || settings.has(Keys.SIZE)
                : name.format() != null && name.format().has(Trait.TEXT);
        boolean variant = labelled != null && labelled.has(Trait.VARIANT) && labelled.sniffs(data);
        FormatSpec detected = asNamed || variant ? null : Catalog.detect(data);
        FormatSpec format = detected != null ? detected : labelled;
        if (format == null
                || data.limit() == 0
                || (detected == null && !asNamed && !format.has(Trait.TEXT) && NonImages.isWebPage(data))
                || (detected == null && !format.magic().isEmpty() && !format.has(Trait.LOOSE_MAGIC))) {
            OutOfScope.refuse(data);
            OutOfScope.refuse(format == null && data.limit() > 0 ? name.extension() : null);
            throw NonImages.error(data, format);
        }
        if (!(format.allowedCodec() instanceof Decoder decoder)) {
            throw Fault.UNSUPPORTED.error(format.name() + " files cannot be read");
        }
        Attributes asked = settings.with(FrameSpan.WANTED, Selection.span(name.selection()));
        List<Image> frames = decoder.decode(data, asked);
        frames.forEach(new MetadataBudget()::counting);
        return finish(frames, name, format, stored.limit());
    }

    /** The format that the prefix, the extension or the {@code magick} attribute claims. */
    private @Nullable FormatSpec label(FileName name) {
        FormatSpec named = name.claimedFormat();
        String chosen = settings.find(FormatAttributes.CHOSEN);
        return named != null || chosen == null ? named : Catalog.format(chosen);
    }

    /** The frames that the name selects, marked with their file and format. */
    List<Image> finish(List<Image> decoded, FileName name, FormatSpec format, long fileSize) {
        Attributes origin = Attributes.NONE
                .with(Keys.FILENAME, Credentials.hide(name.text()))
                .with(Keys.FORMAT, format.name())
                .with(Keys.FILE_SIZE, fileSize);
        List<Image> frames = new ArrayList<>();
        for (Image frame : decoded) {
            Attributes own = frame.attributes().with(FormatAttributes.CHOSEN, null);
            frames.add(OriginAttributes.asRead(frame.withAttributes(
                    (own.has(Keys.SCENE) ? own : own.with(Keys.SCENE, frames.size())).withAll(origin))));
        }
        return selected(frames, name);
    }

    List<Image> selected(List<Image> frames, FileName name) {
        List<Image> chosen = name.selection() == null ? frames : Selection.apply(name.selection(), frames);
        Geometry extract = settings.find(Preferences.EXTRACT);
        return extract == null ? chosen : Selection.apply(extract, chosen);
    }

    private static ByteBuffer unwrapped(ByteBuffer stored) {
        Wrapper wrapper = Wrapper.of(stored);
        if (wrapper == null) {
            return stored;
        }
        try (InputStream in = wrapper.unwrap(new BufferStream(stored))) {
            return Contents.of(in);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw Fault.CORRUPT.error(
                    "its " + wrapper.name().toLowerCase(Locale.ROOT) + " compression is damaged or truncated"
                            + (e instanceof IOException io ? ": " + Causes.of(io) : ""),
                    e);
        }
    }
}
