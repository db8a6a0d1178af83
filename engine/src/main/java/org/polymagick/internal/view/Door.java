package org.polymagick.internal.view;

import java.io.Closeable;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.polymagick.internal.catalog.Failures;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.remote.Wire;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** A viewer's socket in the {@link Rendezvous}. */
final class Door implements Closeable {
    private final Path file;
    private final ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);

    Door(Path file) throws IOException {
        this.file = file;
        try {
            listener.bind(UnixDomainSocketAddress.of(file)).configureBlocking(false);
        } catch (IOException e) {
            listener.close();
            throw e;
        }
        file.toFile().deleteOnExit();
    }

    /** If a sender is waiting, acts on its names as a job of their own, and tells it how that went. */
    void answer(Consumer<List<String>> action) throws IOException {
        SocketChannel sender = listener.accept();
        if (sender != null) {
            Job.current().anew().run(() -> serve(sender, action));
        }
    }

    /** Returns whether the sender stayed for the answer. One that does not is no reason to end the show. */
    private static boolean serve(SocketChannel sender, Consumer<List<String>> action) {
        try (Wire wire = Wire.of(sender)) {
            Message.of(outcome(Message.readFrom(wire).texts(), action)).writeTo(wire);
            return true;
        } catch (IOException | MagickException e) {
            return false;
        }
    }

    private static Status outcome(List<String> names, Consumer<List<String>> action) {
        try {
            return Failures.guard("Remote", () -> {
                action.accept(names);
                return Status.of(0, "");
            });
        } catch (MagickException e) {
            return e.status();
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        Files.deleteIfExists(file);
    }
}
