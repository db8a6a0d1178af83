package org.polymagick.internal.view;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Escapes;
import org.polymagick.internal.catalog.Failures;
import org.polymagick.internal.catalog.Registry;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.value.Status;

/**
 * One picture of a show, with all its frames. Its files are read when it is wanted, so that a show of thousands holds only
 * a few. Any thread may ask for it, and gets it under the rules of the job that made it.
 */
public final class Slide {
    /** The frames, and any warning that came with them. */
    public record Content(List<Image> frames, Status status) {}

    private final String name;
    private final List<Path> files;
    private final Supplier<List<Image>> reader;
    private final Job rules = Job.current().monitoredBy(null);

    private String stamp;
    private @Nullable Content prepared;

    /** @param files those that the reader reads */
    public Slide(String name, List<Path> files, Supplier<List<Image>> reader) {
        this.name = name;
        this.files = List.copyOf(files);
        this.reader = reader;
        this.stamp = stamp();
    }

    /** The frames as one slide, under the name of the first. */
    public static Slide of(List<Image> frames) {
        String name = frames.get(0).get(Keys.FILENAME);
        return new Slide(name.isEmpty() ? "image" : name, List.of(), () -> frames);
    }

    /** A slide for each frame, unless they are an animation, whose frames build on each other. */
    public static List<Slide> each(List<Image> frames) {
        return Patches.isAnimation(frames)
                ? List.of(of(frames))
                : frames.stream().map(frame -> of(List.of(frame))).toList();
    }

    public String name() {
        return name;
    }

    /** Reads it as part of the running job, which so hears of any problem, and keeps it for the next {@link #content}. */
    public synchronized void prepare() {
        prepared = read();
    }

    public synchronized Content content() {
        Content content = prepared != null ? prepared : rules.anew().run(this::read);
        prepared = null;
        return content;
    }

    /** A title with its escapes filled in from the first frame of this slide's content. */
    public String filledIn(String title, Content content) {
        return rules.anew()
                .run(() -> Failures.guard(
                        "title", () -> Escapes.template(title).textFor(new ListedImage(content.frames(), 0))));
    }

    private Content read() {
        List<Image> frames = new ArrayList<>();
        Registry.privately(() -> frames.addAll(Failures.guard(name, reader)));
        if (frames.isEmpty()) {
            throw Fault.OPTION.error("the options leave no image of '" + name + "' to show");
        }
        return new Content(frames, Job.current().status());
    }

    /** Whether a file has been written, replaced or removed since this was last asked. */
    synchronized boolean hasChanged() {
        String before = stamp;
        stamp = stamp();
        prepared = stamp.equals(before) ? prepared : null;
        return !stamp.equals(before);
    }

    private String stamp() {
        return files.stream().map(Slide::stamp).toList().toString();
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return facts.lastModifiedTime() + " " + facts.size() + " " + facts.fileKey();
        } catch (IOException e) {
            return "missing";
        }
    }
}
