package org.polymagick.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Scope;

/**
 * What one file's work prints. It is held back so that the lines of two files do not mix, and so that it can travel from
 * another machine. Scratch files are called in it what the user calls the files that they stand for.
 */
public final class Transcript {
    private static final ThreadLocal<@Nullable Transcript> CURRENT = new ThreadLocal<>();
    private static boolean installed;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Map<String, String> names = new LinkedHashMap<>();

    Transcript() {}

    /**
     * Takes transcripts from now on, in the whole process; all other printing passes through. JavaScript holds on to the
     * streams, so this must come before a script is compiled.
     */
    public static synchronized void install() {
        if (!installed) {
            installed = true;
            System.setOut(diverted(System.out, transcript -> transcript.out));
            System.setErr(diverted(System.err, transcript -> transcript.err));
        }
    }

    private static PrintStream diverted(PrintStream usual, Function<Transcript, OutputStream> page) {
        OutputStream fork = new OutputStream() {
            private OutputStream target() {
                Transcript transcript = CURRENT.get();
                return transcript == null ? usual : page.apply(transcript);
            }

            @Override
            public void write(int value) throws IOException {
                target().write(value);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                target().write(bytes, offset, length);
            }

            @Override
            public void flush() throws IOException {
                target().flush();
            }
        };
        return new PrintStream(fork, true, UTF_8);
    }

    <E extends Exception> void during(Scope.Work<E> work) throws E {
        CURRENT.set(this);
        try {
            work.run();
        } finally {
            CURRENT.remove();
        }
    }

    void rename(String scratchName, String knownName) {
        names.put(scratchName, knownName);
    }

    String renamed(String text) {
        return new String(renamed(text.getBytes(UTF_8)), UTF_8);
    }

    /** Latin-1 carries any bytes through a string, so a picture on standard output comes to no harm. */
    private byte[] renamed(byte[] printed) {
        String text = new String(printed, ISO_8859_1);
        for (Map.Entry<String, String> name : names.entrySet()) {
            text = text.replace(asBytes(name.getKey()), asBytes(name.getValue()));
        }
        return text.getBytes(ISO_8859_1);
    }

    private static String asBytes(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    byte[] out() {
        return renamed(out.toByteArray());
    }

    byte[] err() {
        return renamed(err.toByteArray());
    }
}
