package org.polymagick.cli;

import java.time.Duration;
import java.util.List;
import org.polymagick.internal.tool.Tools;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** {@code polymagick convert} and the other tools, which read their own options. */
final class ToolCommand {
    private ToolCommand() {}

    /** Runs the tool that the first word names, and returns its exit status. */
    static int run(List<String> words) {
        TerminalProgress progress =
                new TerminalProgress(System.err, TerminalProgress::standardErrorIsTerminal, Duration.ofSeconds(1));
        try {
            return Tools.launch(
                            words,
                            problem -> {
                                progress.erase();
                                print(words.get(0), problem);
                            },
                            progress)
                    .exitStatus();
        } catch (MagickException e) {
            print(words.get(0), e.status());
            return 1;
        } finally {
            progress.erase();
        }
    }

    private static void print(String tool, Status problem) {
        System.err.println(tool + ": " + problem.message() + (problem.isError() ? " @ error/" : " @ warning/")
                + problem.code() + ".");
    }
}
