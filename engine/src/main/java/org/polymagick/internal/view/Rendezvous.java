package org.polymagick.internal.view;

import java.io.IOException;
import java.net.SocketException;
import java.net.UnixDomainSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.io.Inputs;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.remote.Wire;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** Where {@code Remote} finds the open viewers: a folder that only this user can enter, with a socket for each. */
public final class Rendezvous {
    private static final String SUFFIX = ".socket";

    /** When the latest socket was made, in milliseconds. No two of this process have the same. */
    private static final AtomicLong LATEST = new AtomicLong();

    private final OwnFolder folder;

    Rendezvous(Path folder) {
        this.folder = new OwnFolder(folder);
    }

    public static Rendezvous ofUser() {
        String runtime = System.getenv("XDG_RUNTIME_DIR");
        String user = System.getProperty("user.name").replaceAll("[^\\w.-]", "_");
        return new Rendezvous(
                runtime != null && runtime.startsWith("/") && Files.isWritable(Path.of(runtime))
                        ? Path.of(runtime, "polymagick")
                        : Path.of(System.getProperty("java.io.tmpdir"), "polymagick-" + user));
    }

    /** Has the viewer that was opened last show those files. Its error, if it cannot, is thrown here. */
    public void send(List<String> names) {
        Show.checkPolicy();
        List<String> absolute =
                names.stream().flatMap(name -> Inputs.portable(name).stream()).toList();
        try (Wire wire = toLatest()) {
            new Message(absolute).writeTo(wire);
            Status status = Message.readFrom(wire).status();
            if (status.isError()) {
                throw new MagickException(status, null);
            }
        } catch (IOException e) {
            Job.current().checkpoint();
            throw Fault.FILE.error("unable to reach a viewer: " + e.getMessage(), e);
        }
    }

    private Wire toLatest() throws IOException {
        List<Path> sockets;
        try (Stream<Path> files = Files.list(folder.enter())) {
            sockets = files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
        for (Path socket : sockets) {
            try {
                return Wire.to(UnixDomainSocketAddress.of(socket));
            } catch (SocketException e) {
                // Its viewer was killed.
                Files.deleteIfExists(socket);
            }
        }
        throw new IOException("none is open; start display or animate first");
    }

    /** Opens a viewer's socket. If that fails there is a warning, and the show goes on without. */
    @Nullable
    Door listen() {
        long time = LATEST.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis()));
        try {
            return new Door(
                    folder.enter().resolve(time + "-" + ProcessHandle.current().pid() + SUFFIX));
        } catch (IOException | UnsupportedOperationException e) {
            Fault.FILE.warn("Remote cannot reach this viewer: " + e.getMessage());
            return null;
        }
    }
}
