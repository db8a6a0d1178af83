package org.polymagick.web.internal.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.job.Scope;
import org.polymagick.scripts.Language;
import org.polymagick.scripts.ScriptFailure;
import org.polymagick.value.ProgressMonitor;
import org.polymagick.value.Status;

/** Gathers recipes, runs the scripts that the Studio writes for them, and holds each result to the Studio's own. */
final class Trial {
    private static final ProgressMonitor PATIENT = (task, done, total) -> true;
    private static final String FACTS = "%# %g %[colorspace] %A %T <%l> <%c>";

    private record Case(Workbench.Outcome outcome, List<String> expected) {}

    final Pictures pictures = new Pictures();

    private final Workbench workbench = new Workbench(pictures);
    private final List<Case> cases = new ArrayList<>();
    private final Path folder;

    Trial(Path folder) {
        this.folder = folder;
    }

    static Recipe.Step step(String operator, Map<String, String> values) {
        return new Recipe.Step(operator, values, Map.of(), "", false);
    }

    /** Saves the images under that name, and opens them as if they had been dropped on the page. */
    Picture open(String name, Magick images) throws IOException {
        Path file = folder.resolve(name);
        images.write(file);
        try (var content = Files.newInputStream(file)) {
            return pictures.add(
                    Origin.file(name), UploadedFile.read(name, content).images().set("filename", Magick.literal(name)));
        }
    }

    /** Adds a recipe if all its steps work, and returns the errors of those that do not. */
    List<String> offer(Picture picture, Recipe.Step... steps) {
        Recipe recipe = new Recipe(picture.id(), List.of(steps));
        Workbench.Outcome outcome = workbench.run(recipe, PATIENT);
        List<String> errors = outcome.statuses().stream()
                .filter(Status::isError)
                .map(String::valueOf)
                .toList();
        if (errors.isEmpty()) {
            byte[] download =
                    outcome.result().frames(PATIENT).imageToBlob("miff").get(0);
            cases.add(new Case(outcome, facts(Magick.open(download))));
        }
        return errors;
    }

    void add(Picture picture, Recipe.Step... steps) {
        assertEquals(List.of(), offer(picture, steps));
    }

    /** The last recipe's result. */
    Magick result() {
        return cases.get(cases.size() - 1).outcome().result().frames(PATIENT);
    }

    void checkAll() throws Exception {
        check(Language.GROOVY, ScriptText.GROOVY);
        check(Language.JS, ScriptText.JS);
        checkConvert();
    }

    private void check(Language language, ScriptText writer) throws ScriptFailure {
        List<String> scripts = written(language.name(), writer::of);
        Path file = folder.resolve("all." + language.name().toLowerCase(Locale.ROOT));
        Scope.run(folder, () -> language.compile(file, String.join("", scripts)).run(List.of(), Map.of()));
        compare(language.name(), scripts);
    }

    /** A real shell reads the lines, and the commands that it would start run here. */
    void checkConvert() throws IOException, InterruptedException {
        List<String> lines = written("convert", ConvertLine::of);
        Path file = folder.resolve("all.sh");
        Files.writeString(file, "polymagick() { printf '%s\\0' $# \"$@\"; }\n" + String.join("", lines));
        Process shell = new ProcessBuilder("sh", file.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        List<String> words = List.of(new String(shell.getInputStream().readAllBytes(), UTF_8).split("\0", -1));
        assertEquals(0, shell.waitFor());
        for (int at = 0; at < words.size() - 1; ) {
            int end = at + 1 + Integer.parseInt(words.get(at));
            List<String> command = words.subList(at + 1, end);
            Scope.run(folder, () -> Magick.command(command));
            at = end;
        }
        compare("convert", lines);
    }

    private interface Writer {
        String of(Picture picture, List<Call> calls, Target target);
    }

    private List<String> written(String stem, Writer writer) {
        List<String> texts = new ArrayList<>();
        for (Case each : cases) {
            Target target = new Target(stem + texts.size(), Catalog.requireFormat("miff"), null);
            texts.add(writer.of(each.outcome().picture(), each.outcome().calls(), target));
        }
        return texts;
    }

    private void compare(String stem, List<String> scripts) {
        assertAll(IntStream.range(0, cases.size())
                .mapToObj(i -> () -> assertEquals(
                        cases.get(i).expected(),
                        facts(Magick.open(folder.resolve(stem + i + ".miff"))),
                        scripts.get(i))));
    }

    private static List<String> facts(Magick images) {
        List<String> facts = new ArrayList<>();
        images.forEach(frame -> facts.add(String.valueOf(frame.get(FACTS))));
        return facts;
    }
}
