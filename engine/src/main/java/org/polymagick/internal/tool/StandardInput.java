package org.polymagick.internal.tool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the process's standard input is joined to. */
final class StandardInput {
    private static final int KIND = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private StandardInput() {}

    /** Whether it is a pipe or a file, and not a terminal or {@code /dev/null}. Windows does not tell, and gets false. */
    static boolean isRedirected() {
        try {
            return Files.getAttribute(Path.of("/dev/stdin"), "unix:mode") instanceof Integer mode
                    && (mode & KIND) != CHARACTER_DEVICE;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
