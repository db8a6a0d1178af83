package org.polymagick.web.internal.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Gives each request a standard input and output of its own, as it would have in a process of its own. */
final class StandardStreams implements AutoCloseable {
    private static final ThreadLocal<@Nullable StandardStreams> OWN = new ThreadLocal<>();

    private static boolean routed;

    private final InputStream input;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    /** Takes this thread's streams until it is closed. */
    StandardStreams(InputStream input) {
        this.input = input;
        OWN.set(this);
    }

    /** Replaces the JVM's streams. What a thread prints outside any request goes to standard error. */
    static synchronized void route() {
        if (!routed) {
            routed = true;
            System.setOut(new PrintStream(new Output(), false, StandardCharsets.UTF_8));
            System.setIn(new Input());
        }
    }

    byte[] printed() {
        return output.toByteArray();
    }

    @Override
    public void close() {
        OWN.remove();
    }

    private static final class Output extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            StandardStreams own = OWN.get();
            (own == null ? System.err : own.output).write(bytes, from, count);
        }
    }

    private static final class Input extends InputStream {
        @Override
        public int read() throws IOException {
            StandardStreams own = OWN.get();
            return own == null ? -1 : own.input.read();
        }

        @Override
        public int read(byte[] into, int from, int wanted) throws IOException {
            StandardStreams own = OWN.get();
            return own == null ? -1 : own.input.read(into, from, wanted);
        }
    }
}
