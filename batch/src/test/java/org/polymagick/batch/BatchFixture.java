package org.polymagick.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A folder of small files, and batches over them that write to {@code out} in it. */
abstract class BatchFixture {
    static final Action COPY = Files::copy;

    @TempDir
    Path folder;

    final List<Result> results = new ArrayList<>();
    String recipe = "first";
    String output = "out";
    String name = Naming.SAME;
    String format;
    String base;
    boolean force;
    List<String> listed = List.of();

    /** Makes files that each hold their own name. */
    void make(String... names) throws IOException {
        for (String each : names) {
            write(each, each);
        }
    }

    Path write(String file, String text) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        return Files.writeString(folder.resolve(file), text);
    }

    String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    String path(String file) {
        return folder + "/" + file;
    }

    Report run(Action action, String... inputs) throws Refusal {
        return run(new Threads(3, action), inputs);
    }

    Report run(Platform platform, String... inputs) throws Refusal {
        results.clear();
        Request request = new Request(
                Arrays.stream(inputs).map(this::path).toList(),
                listed.stream().map(this::path).toList(),
                base == null ? null : path(base),
                path(output),
                Naming.of(name, format),
                force);
        return Batch.run(request, recipe, platform, new Listener() {
            @Override
            public void finished(Result result) {
                results.add(result);
            }
        });
    }

    /** The outputs of the items that the last run tried. */
    List<String> tried() {
        return results.stream().map(result -> result.item().output()).sorted().toList();
    }

    /** Every file below that folder but the journal and the lock. */
    List<String> filesIn(String below) throws IOException {
        try (Stream<Path> all = Files.walk(folder.resolve(below))) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.resolve(below).relativize(file).toString())
                    .filter(file -> !file.matches("\\.polymagick/(lock|journal-\\d+)"))
                    .sorted()
                    .toList();
        }
    }

    List<String> failures(Report report) {
        return report.failures().stream()
                .map(failure -> plain(failure.name() + ": " + failure.cause()))
                .toList();
    }

    String plain(String text) {
        return text.replace(folder + "/", "");
    }
}
