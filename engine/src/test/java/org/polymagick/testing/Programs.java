package org.polymagick.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs the outside programs that tests tagged {@code tools} compare with. */
public final class Programs {
    private Programs() {}

    /** What the program prints. It must end with status 0. Each word is turned into text. */
    public static byte[] output(Object... command) {
        try {
            Path errors = Files.createTempFile("polymagick-test", ".err");
            try {
                Process process = new ProcessBuilder(
                                Stream.of(command).map(String::valueOf).toList())
                        .redirectError(errors.toFile())
                        .start();
                process.getOutputStream().close();
                byte[] output = process.getInputStream().readAllBytes();
                int status = process.waitFor();
                assertEquals(
                        0,
                        status,
                        Arrays.toString(command) + ": "
                                + new String(Files.readAllBytes(errors), StandardCharsets.UTF_8));
                return output;
            } finally {
                Files.delete(errors);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** The same as text, without the space around it. */
    public static String text(Object... command) {
        return new String(output(command), StandardCharsets.UTF_8).strip();
    }
}
