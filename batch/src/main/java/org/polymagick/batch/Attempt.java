package org.polymagick.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.storage.Location;
import org.polymagick.internal.file.Causes;
import org.polymagick.internal.job.Scope;
import org.polymagick.internal.job.Supervisor;
import org.polymagick.value.Status;

/** One run of an action in a scratch folder, and all that it wrote, printed and was warned of. */
final class Attempt extends Supervisor {
    /** The list of the temporary files that the engine made outside the scratch folder. */
    private static final String STRAYS = "strays";

    private static final Pattern FRAME_COUNTER = Pattern.compile("%\\d*d");

    private final Action action;
    private final Path scratch;
    private final Path stage;
    private final Transcript transcript = new Transcript();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Path> elsewhere = new LinkedHashSet<>();
    private @Nullable String failure;

    Attempt(Action action, Path scratch) {
        this.action = action;
        this.scratch = scratch;
        this.stage = scratch.resolve("out");
    }

    /** Deletes the temporary files of an attempt that was killed. */
    static void deleteStrays(Location scratch) throws IOException {
        if (scratch.resolve(STRAYS).info() == null) {
            return;
        }
        try (Reader in =
                new BufferedReader(new InputStreamReader(scratch.resolve(STRAYS).read(), UTF_8))) {
            for (List<String> line = JournalLine.read(in); line != null; line = JournalLine.read(in)) {
                if (line.get(0).matches("(?s).*[/\\\\]\\.polymagick-\\w+\\.tmp")) {
                    Files.deleteIfExists(Path.of(line.get(0)));
                }
            }
        }
    }

    /** Stands for the output folder. */
    Path stage() {
        return stage;
    }

    void run(Item item, Location source, String folderName) throws IOException {
        Path input = source.fetch(scratch.resolve("in"));
        Path output = stage.resolve(item.output());
        Files.createDirectories(Objects.requireNonNull(output.getParent()));
        action.aliases().forEach(transcript::rename);
        if (input.startsWith(scratch)) {
            transcript.rename(input.toString(), item.name());
        }
        transcript.rename(stage.toString(), folderName.isEmpty() ? "." : folderName);
        // As a string, "100%done.jpg" would be a pattern for numbered frames, unless that file exists.
        boolean reserved = FRAME_COUNTER.matcher(output.toString()).find();
        if (reserved) {
            Files.createFile(output);
        }
        try {
            transcript.during(() -> Scope.run(action.workingFolder(), () -> {
                takeCharge();
                action.run(input, output);
            }));
        } catch (IOException e) {
            failure = Causes.of(e);
        } catch (Throwable e) {
            failure = Objects.requireNonNullElse(e.getMessage(), e.toString());
        } finally {
            // An action that interrupts its own thread must not fail the next file.
            Thread.interrupted();
        }
        if (reserved && Files.exists(output) && Files.size(output) == 0) {
            Files.delete(output);
        }
    }

    @Override
    protected synchronized void warned(Status warning) {
        warnings.add(warning.toString());
    }

    @Override
    public synchronized void writing(Path temporary, Path target) throws IOException {
        if (action.wouldLose(target)) {
            throw new IOException("an executor's working folder is not kept; write beside the output");
        } else if (!target.startsWith(scratch)) {
            Files.writeString(scratch.resolve(STRAYS), JournalLine.of(List.of(temporary.toString())), CREATE, APPEND);
            elsewhere.add(target);
        }
    }

    boolean hasFailed() {
        return failure != null;
    }

    /** The files in the stage, by their paths from it. */
    List<Path> madeFiles() throws IOException {
        try (Stream<Path> all = Files.walk(stage)) {
            return all.filter(Files::isRegularFile)
                    .map(stage::relativize)
                    .sorted()
                    .toList();
        }
    }

    /** The files that the engine wrote under names of the action's own choosing. */
    synchronized List<Path> writtenElsewhere() {
        return new ArrayList<>(elsewhere);
    }

    synchronized Result result(Item item, List<Stamp> outputs) {
        return new Result(
                item,
                failure == null ? null : inUsersNames(failure, item),
                List.copyOf(outputs),
                warnings.stream().map(warning -> inUsersNames(warning, item)).toList(),
                transcript.out(),
                transcript.err());
    }

    private String inUsersNames(String message, Item item) {
        return transcript.renamed(message).replace(item.input().address(), item.name());
    }
}
