package org.polymagick.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.polymagick.Magick;
import org.polymagick.batch.Action;
import org.polymagick.batch.Refusal;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.ScriptWords;
import org.polymagick.internal.job.Scope;
import org.polymagick.internal.job.Supervisor;
import org.polymagick.internal.tool.Report;
import org.polymagick.internal.tool.Tools;
import org.polymagick.value.MagickException;

/** The words of a {@code convert} line. They are split before anything is filled in, so a name never becomes syntax. */
record ConvertLine(List<String> words, Variant variant) implements Action {
    /** A line whose quotes, places and options are sound, so that a slip is reported once and not for every file. */
    static ConvertLine parse(String text, Variant variant, Path project) throws Refusal {
        try {
            List<String> words = new ArrayList<>(ScriptWords.ofLine(text));
            if (!words.isEmpty() && List.of("convert", "magick").contains(words.get(0))) {
                words.remove(0);
            }
            if (!Variant.occursIn(String.join(" ", words), Variant.INPUT)) {
                words.add(0, "{" + Variant.INPUT + "}");
            }
            if (!Variant.occursIn(String.join(" ", words), Variant.OUTPUT)) {
                words.add("{" + Variant.OUTPUT + "}");
            }
            ConvertLine line = new ConvertLine(List.copyOf(words), variant);
            List<String> sample = line.filled("input.png", "output.png");
            Scope.run(project, () -> CommandLine.parse(sample, Options.COMMON));
            return line;
        } catch (IllegalArgumentException | MagickException e) {
            throw new Refusal("the line '" + text.strip().replaceAll("\\s+", " ") + "' is wrong: " + e.getMessage());
        }
    }

    /** The files that its words name, also as {@code @file}, {@code png:file} or {@code file[0]}. */
    List<Path> namedFiles(Path project) throws Refusal {
        return filled("", "").stream()
                .flatMap(word -> Stream.of(word, word.replaceAll("^@|^\\w{2,}:@?|\\[[^\\[]*]$", "")))
                .distinct()
                .map(name -> new File(name).isAbsolute() ? new File(name) : new File(project.toFile(), name))
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    @Override
    public void run(Path input, Path output) throws Refusal {
        List<String> command = filled(Magick.literal(input.toString()), Magick.literal(output.toString()));
        command.add(0, "convert");
        Report report = Tools.run(command, problem -> {});
        if (report.exitStatus() != 0) {
            throw new MagickException(report.status(), null);
        }
        Supervisor.hear(report.status());
    }

    private List<String> filled(String input, String output) throws Refusal {
        Variant values = variant.with(Variant.INPUT, input).with(Variant.OUTPUT, output);
        List<String> filled = new ArrayList<>();
        for (String word : words) {
            filled.add(values.fill(word));
        }
        return filled;
    }
}
