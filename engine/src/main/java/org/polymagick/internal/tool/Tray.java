package org.polymagick.internal.tool;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.argv.Step;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.io.Inputs;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Scope;
import org.polymagick.internal.kernel.animation.Sequence;
import org.polymagick.internal.text.Credentials;
import org.polymagick.internal.text.Literal;
import org.polymagick.internal.view.Slide;

/** Makes slides of the files on a command line. One that cannot be read is reported and left out. */
final class Tray {
    private static final String DIRECTORY = "vid:";

    /** @param file where it lies, if it can be read again */
    private record Source(String name, @Nullable Path file, FileTasks.Task task, Supplier<List<Image>> reader) {
        /** The frames with the options before the name applied, and then those. */
        List<Image> frames(List<Step> more) {
            Session session = task.prepared();
            session.replace(reader.get());
            session.run(Stream.concat(task.options().stream(), more.stream()).toList());
            return session.frames();
        }
    }

    private final FileTasks files;
    private final Report report;

    Tray(FileTasks files, Report report) {
        this.files = files;
        this.report = report;
    }

    boolean hasDirectory() {
        return files.tasks().stream().anyMatch(task -> isDirectory(task.name()));
    }

    private static boolean isDirectory(String name) {
        return name.regionMatches(true, 0, DIRECTORY, 0, DIRECTORY.length())
                && !Scope.file(name).exists();
    }

    /** A slide for each file. The first is made now, so that a bad option shows before a viewer opens. */
    List<Slide> slides() {
        List<Slide> slides =
                new ArrayList<>(sources(true).stream().map(this::slide).toList());
        while (!slides.isEmpty() && !prepares(slides.get(0))) {
            slides.remove(0);
        }
        return slides;
    }

    /** One slide of all the files, or none. The options after the last file act on the whole sequence. */
    List<Slide> sequence() {
        List<Source> sources = sources(false);
        if (sources.isEmpty()) {
            return List.of();
        }
        Source last = sources.get(sources.size() - 1);
        String name = sources.get(0).name();
        Slide slide = new Slide(name, paths(sources), () -> {
            Session session = last.task().prepared();
            session.replace(Sequence.of(
                    sources.stream().map(source -> source.frames(List.of())).toList()));
            session.run(files.trailing());
            return Sequence.onOneCanvas(session.frames());
        });
        return prepares(slide) ? List.of(slide) : List.of();
    }

    /** The slide for a name that came later, with the options of the last file. */
    Slide opened(String name) {
        FileTasks.Task last = files.tasks().get(files.tasks().size() - 1);
        return slide(source(Inputs.of(name).get(0), last));
    }

    private boolean prepares(Slide slide) {
        return report.attempt(Job.current().anew(), slide.name(), slide::prepare);
    }

    private Slide slide(Source source) {
        return new Slide(source.name(), paths(List.of(source)), () -> source.frames(files.trailing()));
    }

    private static List<Path> paths(List<Source> sources) {
        return sources.stream()
                .flatMap(source -> Stream.ofNullable(source.file()))
                .toList();
    }

    private List<Source> sources(boolean opensDirectories) {
        List<Source> sources = new ArrayList<>();
        for (FileTasks.Task task : files.tasks()) {
            String name = task.name().substring(opensDirectories && isDirectory(task.name()) ? DIRECTORY.length() : 0);
            report.attempt(Job.current().anew(), task.name(), () -> {
                for (Inputs.Input input : task.prepared().within(name, () -> Inputs.of(name))) {
                    report.attempt(Job.current().anew(), input.name(), () -> sources.add(source(input, task)));
                }
            });
        }
        return sources;
    }

    /** Of a file only the header is read now. Anything else may not come twice, and is kept. */
    private static Source source(Inputs.Input input, FileTasks.Task task) {
        String name = Credentials.hide(Literal.restore(input.name()));
        Supplier<List<Image>> reader = () -> {
            Session session = task.prepared();
            session.runAsWritten(List.of(Step.reading(input.name())));
            return session.frames();
        };
        Path file = input.file() == null ? null : Scope.resolve(input.file());
        if (file == null || !Files.isRegularFile(file)) {
            List<Image> frames = reader.get();
            return new Source(name, null, task, () -> frames);
        }
        Session glance = task.prepared();
        glance.note("ping", "true");
        glance.within(name, () -> glance.read(input.name()));
        return new Source(name, file, task, reader);
    }
}
