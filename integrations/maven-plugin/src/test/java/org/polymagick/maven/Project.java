package org.polymagick.maven;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.ArtifactHandler;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.polymagick.Magick;

/** A project with inputs in {@code src} and outputs in {@code out}, whose goals are filled in as Maven would. */
final class Project {
    private final Path root;
    private final List<String> log = new ArrayList<>();

    Project(Path root) {
        this.root = root;
    }

    Path file(String name) {
        return root.resolve(name);
    }

    /** Makes an 80x60 picture. */
    Path picture(String name, String color) throws IOException {
        Files.createDirectories(file(name).getParent());
        new Magick().set("size", "80x60").read("xc:" + color).write(file(name));
        return file(name);
    }

    Path text(String name, String text) throws IOException {
        Files.createDirectories(file(name).getParent());
        return Files.writeString(file(name), text);
    }

    Object describe(String name, String format) {
        return Magick.open(file(name)).get(format);
    }

    ConvertMojo convert(String line, String outputName) {
        ConvertMojo goal = filled(new ConvertMojo(), outputName);
        goal.line = line;
        return goal;
    }

    ScriptMojo script(String name, String text) throws IOException {
        ScriptMojo goal = filled(new ScriptMojo(), "%f");
        goal.script = text(name, text).toFile();
        return goal;
    }

    Artifact library(String version) throws IOException {
        Artifact library =
                new DefaultArtifact("org.polymagick", "plugin", version, "compile", "jar", "", (ArtifactHandler) null);
        library.setFile(text("plugin.jar", version).toFile());
        return library;
    }

    private <M extends PicturesMojo> M filled(M goal, String outputName) {
        goal.basedir = root.toFile();
        goal.sourceDirectory = file("src").toFile();
        goal.outputDirectory = file("out").toFile();
        goal.statusDirectory = file("status").toFile();
        goal.outputName = outputName;
        goal.execution = "first";
        goal.libraries = List.of();
        goal.setLog(new SystemStreamLog() {
            @Override
            public void debug(CharSequence line) {}

            @Override
            public void info(CharSequence line) {
                log.add(line.toString());
            }

            @Override
            public void warn(CharSequence line) {
                log.add("warning: " + line);
            }
        });
        return goal;
    }

    /** Runs the goals as one build, and gives its log. */
    String build(PicturesMojo... goals) throws MojoFailureException {
        log.clear();
        Map<Object, Object> context = new HashMap<>();
        for (PicturesMojo goal : goals) {
            goal.setPluginContext(context);
            goal.execute();
        }
        return withoutRoot(String.join("\n", log));
    }

    /** The message of a build that must fail. */
    String failure(PicturesMojo... goals) {
        return withoutRoot(
                assertThrows(MojoFailureException.class, () -> build(goals)).getMessage());
    }

    private String withoutRoot(String text) {
        return text.replace(root + "/", "");
    }

    /** All that is in the output folder, with folders that are empty. */
    List<String> outputs() throws IOException {
        if (!Files.isDirectory(file("out"))) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(file("out"))) {
            return all.skip(1)
                    .filter(path -> !Files.isDirectory(path) || path.toFile().list().length == 0)
                    .map(path -> file("out").relativize(path).toString())
                    .sorted()
                    .toList();
        }
    }
}
