package org.polymagick.internal.call;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Assignment;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.io.Saver;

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
        Settings settings = list.settings().with(Assignment.of(arguments.named()));
        Attributes stored = settings.attributes();
        Loader loader = new Loader(stored);
        List<Image> frames = new ArrayList<>();
        for (Object source : arguments.positional().isEmpty()
                ? List.of(storedName(stored))
                : ValueTypes.items(arguments.positional())) {
            frames.addAll(settings.applyTo(loader.load(source)));
        }
        return frames;
    }

    static Outcome write(ImageList list, Arguments given) {
        Arguments arguments = given.unnaming("filename", "file");
        List<Object> targets = ValueTypes.items(arguments.positional());
        if (targets.size() > 1) {
            throw new IllegalArgumentException("it takes one file; give attributes by name");
        }
        List<Image> frames = withAttributes(list, arguments);
        new Saver(frames).save(targets.isEmpty() ? storedName(frames.get(0).attributes()) : targets.get(0));
        return Outcome.counted(frames.size());
    }

    static Outcome imageToBlob(ImageList list, Arguments given) {
        List<@Nullable Object> positional = given.positional();
        Arguments arguments =
                positional.size() == 1 ? given.withoutPositional("magick", positional.get(0)) : given.paired();
        return Outcome.of(new Saver(withAttributes(list, arguments)).blobs());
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
}
