package org.polymagick.internal.call;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Assignment;
import org.polymagick.internal.catalog.Rules;
import org.polymagick.internal.catalog.Settings;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Frames;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.io.Commentary;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.io.Saver;
import org.polymagick.internal.job.Job;

/** {@code Read}, {@code Write} and their kin. Their named arguments are attributes that hold for the one call. */
final class FileMethods {
    private FileMethods() {}

    static Outcome read(ImageList list, Arguments given) {
        Arguments arguments = given.unnaming("filename", "file");
        Settings settings = list.settings().with(Assignment.of(arguments.named()));
        Job job = Rules.under(Job.current(), settings.attributes());
        job.announce();
        List<Image> frames = Loader.read(sources(arguments, settings), settings);
        Commentary.read(frames);
        job.run(() -> Frames.checked(
                Stream.concat(list.frames().stream(), frames.stream()).toList()));
        job.conclude();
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

    static Outcome ping(ImageList list, Arguments given) {
        Arguments arguments = given.unnaming("filename", "file", "blob");
        Settings settings = list.settings().with(Assignment.of(arguments.named()));
        List<Image> frames = Loader.ping(sources(arguments, settings), settings);
        Commentary.read(frames);
        List<Object> facts = new ArrayList<>();
        for (Image frame : frames) {
            facts.addAll(List.of(frame.width(), frame.height(), frame.get(Keys.FILE_SIZE), frame.get(Keys.FORMAT)));
        }
        return Outcome.of(facts);
    }

    private static List<Object> sources(Arguments arguments, Settings settings) {
        return arguments.positional().isEmpty()
                ? List.of(storedName(settings.attributes()))
                : ValueTypes.items(arguments.positional());
    }

    static Outcome write(ImageList list, Arguments given) {
        Arguments arguments = given.unnaming("filename", "file");
        List<Object> targets = ValueTypes.items(arguments.positional());
        if (targets.size() > 1) {
            throw new IllegalArgumentException("it takes one file; give attributes by name");
        }
        return withAttributes(list, arguments, frames -> {
            Object target = targets.isEmpty() ? storedName(frames.get(0).attributes()) : targets.get(0);
            if (targets.isEmpty()) {
                new Saver(frames).saveToStored(target.toString());
            } else {
                new Saver(frames).save(target);
            }
            Commentary.wrote(frames, target);
            return Outcome.counted(frames.size());
        });
    }

    static Outcome imageToBlob(ImageList list, Arguments given) {
        List<@Nullable Object> positional = given.positional();
        Arguments arguments =
                positional.size() == 1 ? given.withoutPositional("magick", positional.get(0)) : given.paired();
        return withAttributes(list, arguments, frames -> Outcome.of(new Saver(frames).blobs()));
    }

    /** Hands on the frames with the call's attributes on them, under the rules among those. */
    static Outcome withAttributes(ImageList list, Arguments arguments, Function<List<Image>, Outcome> work) {
        List<Assignment> assignments = Assignment.of(arguments.named());
        return Rules.under(Job.current(), Settings.NONE.with(assignments).attributes())
                .run(() -> {
                    List<Image> frames = list.someFrames();
                    Job.current().announce();
                    for (Assignment assignment : assignments) {
                        frames = assignment.applyTo(frames);
                    }
                    return work.apply(frames);
                });
    }

    private static String storedName(Attributes attributes) {
        if (attributes.get(Keys.FILENAME).isEmpty()) {
            throw new IllegalArgumentException("give a file name");
        }
        return attributes.get(Keys.FILENAME);
    }
}
