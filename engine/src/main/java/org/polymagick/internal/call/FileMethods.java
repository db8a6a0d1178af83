package org.polymagick.internal.call;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.attribute.LimitAttributes;
import org.polymagick.internal.attribute.Preferences;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Assignment;
import org.polymagick.internal.catalog.Escapes;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.io.Saver;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.text.Literal;

/** {@code Read}, {@code Write} and their kin. Their named arguments are attributes that hold for the one call. */
final class FileMethods {
    private FileMethods() {}

    static Outcome read(ImageList list, Arguments arguments) {
        List<Image> frames = load(list, arguments.unnaming("filename", "file"));
        list.splice(list.size(), 0, frames);
        return Outcome.counted(frames.size());
    }

    static Outcome blobToImage(ImageList list, Arguments arguments) {
        Arguments blobs = arguments.unnaming("blob");
        if (blobs.positional().isEmpty()
                || !blobs.flattened().stream().allMatch(blob -> blob instanceof byte[] || blob instanceof ByteBuffer)) {
            throw new IllegalArgumentException("give blobs of bytes, each a byte[] or a Uint8Array");
        }
        return read(list, blobs);
    }

    static Outcome ping(ImageList list, Arguments arguments) {
        List<Object> facts = new ArrayList<>();
        for (Image frame : load(list, arguments.unnaming("filename", "file", "blob"))) {
            facts.addAll(List.of(frame.width(), frame.height(), frame.get(Keys.FILE_SIZE), frame.get(Keys.FORMAT)));
        }
        return Outcome.of(facts);
    }

    private static List<Image> load(ImageList list, Arguments arguments) {
        Settings settings = settings(list, arguments);
        Attributes stored = settings.attributes();
        Loader loader = new Loader(stored);
        List<Image> frames = new ArrayList<>();
        for (Object source : arguments.positional().isEmpty()
                ? List.of(storedName(stored))
                : ValueTypes.items(arguments.positional())) {
            frames.addAll(under(stored, () -> settings.applyTo(loader.load(source))));
        }
        report("read", frames);
        return frames;
    }

    static Outcome write(ImageList list, Arguments given) {
        Arguments arguments = given.unnaming("filename", "file");
        List<Object> targets = ValueTypes.items(arguments.positional());
        if (targets.size() > 1) {
            throw new IllegalArgumentException("it takes one file; give attributes by name");
        }
        List<Image> frames = withAttributes(list, arguments);
        Object target = targets.isEmpty() ? storedName(frames.get(0).attributes()) : targets.get(0);
        return under(settings(list, arguments).attributes(), () -> {
            new Saver(frames).save(target);
            report("wrote " + Literal.restore(target.toString()) + " from", frames);
            return Outcome.counted(frames.size());
        });
    }

    static Outcome imageToBlob(ImageList list, Arguments given) {
        List<@Nullable Object> positional = given.positional();
        Arguments arguments =
                positional.size() == 1 ? given.withoutPositional("magick", positional.get(0)) : given.paired();
        return Outcome.of(
                under(settings(list, arguments).attributes(), new Saver(withAttributes(list, arguments))::blobs));
    }

    private static List<Image> withAttributes(ImageList list, Arguments arguments) {
        List<Image> frames = list.someFrames();
        for (Assignment assignment : Assignment.of(arguments.named())) {
            frames = assignment.applyTo(frames);
        }
        return frames;
    }

    private static String storedName(Attributes attributes) {
        if (attributes.get(Keys.FILENAME).isEmpty()) {
            throw new IllegalArgumentException("give a file name");
        }
        return attributes.get(Keys.FILENAME);
    }

    private static Settings settings(ImageList list, Arguments arguments) {
        return list.settings().with(Assignment.of(arguments.named()));
    }

    /** A call's own attributes may set limits too. */
    private static <T> T under(Attributes settings, Supplier<T> work) {
        return Job.current().delegate(LimitAttributes.jobFor(settings), "", work);
    }

    private static void report(String action, List<Image> frames) {
        for (Image frame : frames) {
            if (frame.get(Preferences.VERBOSE)) {
                System.err.println(action
                        + Escapes.template(" %i[%s] %m %wx%h %g %z-bit %[colorspace]")
                                .textFor(ListedImage.alone(frame)));
            }
        }
    }
}
