package org.polymagick.batch.cluster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.Listener;
import org.polymagick.batch.Refusal;
import org.polymagick.batch.Report;
import org.polymagick.batch.Result;

/**
 * One end of the talk between the command line and its driver, over the driver's standard input and output. An {@link
 * Order} goes in. What a {@link Listener} hears comes out, and last a {@link Report} or a {@link Refusal}. Each is a marked
 * line of Base64, so that whatever else a JVM or a shell script prints there is passed over. Both ends are of one build.
 */
public final class DriverPipe implements Listener {
    private static final String MARK = "\0polymagick ";

    private final BufferedReader in;
    private final OutputStream out;

    public DriverPipe(InputStream in, OutputStream out) {
        this.in = new BufferedReader(new InputStreamReader(in, ISO_8859_1));
        this.out = out;
    }

    public synchronized void send(Serializable message) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
            objects.writeObject(message);
        }
        out.write(("\n" + MARK + Base64.getEncoder().encodeToString(bytes.toByteArray()) + "\n").getBytes(ISO_8859_1));
        out.flush();
    }

    /** The next message, or null once the other process has ended. */
    public @Nullable Object receive() throws IOException {
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (line.startsWith(MARK)) {
                try (ObjectInputStream objects = new ObjectInputStream(
                        new ByteArrayInputStream(Base64.getDecoder().decode(line.substring(MARK.length()))))) {
                    return objects.readObject();
                } catch (ClassNotFoundException | IllegalArgumentException e) {
                    throw new IOException("a message cannot be read", e);
                }
            }
        }
        return null;
    }

    /** Tells the listener what the driver reports, up to the end. Null if the driver stops short of that. */
    @Nullable
    Report relay(Listener listener) throws IOException, Refusal {
        for (Object message = receive(); message != null; message = receive()) {
            if (message instanceof Integer files) {
                listener.started(files);
            } else if (message instanceof Result result) {
                listener.finished(result);
            } else if (message instanceof String reason) {
                listener.waiting(reason);
            } else if (message instanceof Refusal refusal) {
                throw refusal;
            } else {
                return (Report) message;
            }
        }
        return null;
    }

    @Override
    public void started(int files) {
        tell(files);
    }

    @Override
    public void finished(Result result) {
        tell(result);
    }

    @Override
    public void waiting(String reason) {
        tell(reason);
    }

    private void tell(Serializable message) {
        try {
            send(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
