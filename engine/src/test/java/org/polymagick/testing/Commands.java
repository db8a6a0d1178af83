package org.polymagick.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.polymagick.internal.tool.Tools;
import org.polymagick.value.Status;

/** Runs command lines in this process. */
public final class Commands {
    /** What a tool printed and reported, and its exit status. */
    public record Run(String output, List<Status> problems, int exitStatus) {}

    private Commands() {}

    /** The words of a line, split at spaces outside single quotes, with each {@code ~} replaced by the folder. */
    public static List<String> words(String line, Path folder) {
        return Pattern.compile("'([^']*)'|\\S+")
                .matcher(line)
                .results()
                .map(word -> (word.group(1) != null ? word.group(1) : word.group()).replace("~", folder + "/"))
                .toList();
    }

    public static Run run(String line, Path folder) {
        PrintStream before = System.out;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        List<Status> problems = new CopyOnWriteArrayList<>();
        System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
        try {
            int status = Tools.run(words(line, folder), problems::add).exitStatus();
            return new Run(output.toString(StandardCharsets.UTF_8), problems, status);
        } finally {
            System.setOut(before);
        }
    }

    /** What a command prints, without the space around it. It must report nothing. */
    public static String output(String line, Path folder) {
        Run run = run(line, folder);
        assertEquals(List.of(), run.problems(), line);
        return run.output().strip();
    }
}
