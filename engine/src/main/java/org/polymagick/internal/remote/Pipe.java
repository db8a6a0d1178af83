package org.polymagick.internal.remote;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.polymagick.internal.job.Scope;

/** A command that {@code sh} runs, with a file as its output or its input. Its exit status decides the outcome. */
public final class Pipe {
    private static final int KEPT_BYTES = 2000;

    /** A child that the command left running may hold its standard error open for ever. */
    private static final long LAST_WORDS_MILLIS = 500;

    private final Process process;
    private final Thread listener;

    /** The end of what it has written to standard error. */
    private volatile byte[] complaints = new byte[0];

    private Pipe(Transfer transfer, String command) throws IOException {
        process = new ProcessBuilder("sh", "-c", ShellText.of(command))
                .directory(Scope.file("."))
                .start();
        transfer.<Closeable>owning(() -> ProcessTree.kill(process));
        listener = beside(this::listen);
    }

    /** Hands the command's output to the reader. Its input is empty. */
    public static <T> T read(String command, BodyReader<T> reader) throws IOException {
        return Transfer.withCommand(transfer -> {
            Pipe pipe = new Pipe(transfer, command);
            pipe.process.getOutputStream().close();
            try (InputStream output = pipe.process.getInputStream()) {
                try {
                    T result = reader.read(transfer.metered(output));
                    pipe.finish();
                    return result;
                } finally {
                    // Before the pipe closes: a shell that died of that would leave its children out of reach.
                    ProcessTree.kill(pipe.process);
                }
            }
        });
    }

    /** Feeds the file to the command, whose output goes to {@link System#out}. */
    public static void write(String command, byte[] file) throws IOException {
        Transfer.withCommand(transfer -> {
            Pipe pipe = new Pipe(transfer, command);
            beside(() -> {
                try (OutputStream input = pipe.process.getOutputStream()) {
                    input.write(file);
                }
            });
            try (InputStream output = pipe.process.getInputStream()) {
                output.transferTo(System.out);
                System.out.flush();
            }
            pipe.finish();
            return pipe;
        });
    }

    private interface Flow {
        void run() throws IOException;
    }

    private static Thread beside(Flow flow) {
        Thread thread = new Thread(
                () -> {
                    try {
                        flow.run();
                    } catch (IOException e) {
                        // The command closed its end, which it may. Its exit status tells whether all is well.
                    }
                },
                "polymagick-pipe");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void listen() throws IOException {
        try (InputStream errors = process.getErrorStream()) {
            byte[] window = new byte[2 * KEPT_BYTES];
            int held = 0;
            for (int count = errors.read(window, 0, KEPT_BYTES);
                    count >= 0;
                    count = errors.read(window, held, KEPT_BYTES)) {
                byte[] last = Arrays.copyOfRange(window, Math.max(0, held + count - KEPT_BYTES), held + count);
                held = last.length;
                System.arraycopy(last, 0, window, 0, held);
                complaints = last;
            }
        }
    }

    private void finish() throws IOException, InterruptedException {
        int status = process.waitFor();
        if (status != 0) {
            listener.join(LAST_WORDS_MILLIS);
            String said = new String(complaints, StandardCharsets.UTF_8).strip();
            String line = Complaints.printable(said.substring(said.lastIndexOf('\n') + 1));
            throw new IOException("the command ended with status " + status + (line.isEmpty() ? "" : ": " + line));
        }
    }
}
