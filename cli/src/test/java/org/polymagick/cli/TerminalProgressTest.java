package org.polymagick.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TerminalProgressTest {
    private static String shown(boolean terminal, Duration delay) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TerminalProgress progress =
                new TerminalProgress(new PrintStream(bytes, true, StandardCharsets.UTF_8), () -> terminal, delay);
        progress.progress("mogrify", 3, 12);
        progress.progress("mogrify", 12, 12);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Test
    void drawsABarOnATerminalAndErasesItAtTheEnd() {
        String shown = shown(true, Duration.ZERO);
        assertTrue(shown.contains("mogrify") && shown.contains("3/12") && shown.endsWith(" ".repeat(79) + "\r"), shown);
    }

    @Test
    void printsNothingElsewhereOrForQuickWork() {
        assertEquals("", shown(false, Duration.ZERO));
        assertEquals("", shown(true, Duration.ofDays(1)));
    }
}
