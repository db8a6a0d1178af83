package org.polymagick.internal.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.job.Scope;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class RendezvousTest {
    private final RecordingViewer viewer = new RecordingViewer();

    @TempDir
    Path folder;

    private Path sockets;
    private Rendezvous rendezvous;

    @BeforeEach
    void meet() {
        sockets = folder.resolve("s");
        rendezvous = new Rendezvous(sockets);
    }

    /** Sends from another thread, which works in the folder, while a show runs on this one. */
    private Status send(String... names) throws Exception {
        FutureTask<Status> sender = new FutureTask<>(() -> {
            try {
                Scope.run(folder, () -> rendezvous.send(List.of(names)));
                return Status.of(0, "");
            } catch (MagickException e) {
                return e.status();
            }
        });
        Thread thread = new Thread(sender);
        viewer.finished = () -> {
            if (thread.getState() == Thread.State.NEW) {
                thread.start();
            }
            return sender.isDone();
        };
        Show.of(new Loader(Attributes.NONE).load("rose:")).run(viewer, rendezvous);
        return sender.get();
    }

    @Test
    void namesMeanWhatTheyDoToTheSender() throws Exception {
        Magick.open("xc:red").scale("3x3").write(folder.resolve("a [1] 100%d.png"));
        Magick.open("xc:red", "rose:").write(folder.resolve("b.miff"));
        assertTrue(send("a [1] 100%d.png", "b.*[0]", "rose:").isOk());
        assertEquals("70 / 3 / 1 / 70", viewer.describe("%w"));
    }

    @Test
    void theSenderGetsTheViewersError() throws Exception {
        Status status = send("none.png");
        assertEquals(435, status.code());
        assertTrue(status.message().contains("none.png': no such file"), status.message());
        assertEquals(1, viewer.slides.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "|true", "x:root", "mpr:a", "tile:a.png"})
    void whatIsNoFileIsNotSent(String name) {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> rendezvous.send(List.of(name)))
                .getMessage()
                .contains("is not a file"));
    }

    @Test
    void theLatestViewerThatLivesGetsIt() throws Exception {
        try (Door earlier = rendezvous.listen()) {
            try (ServerSocketChannel killed = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
                killed.bind(UnixDomainSocketAddress.of(sockets.resolve("9.socket")));
            }
            assertTrue(send("rose:").isOk());
            assertEquals(2, viewer.slides.size());
            earlier.answer(names -> viewer.slides.clear());
            assertEquals(2, viewer.slides.size());
        }
        try (Stream<Path> left = Files.list(sockets)) {
            assertEquals(List.of(), left.toList());
        }
        assertTrue(failure().contains("none is open"));
    }

    private String failure() {
        return assertThrows(MagickException.class, () -> rendezvous.send(List.of("rose:")))
                .getMessage();
    }

    @Test
    void theFolderIsClosedToOthersOrIsNotUsed() throws IOException {
        rendezvous.listen().close();
        assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(sockets)));

        Files.createSymbolicLink(sockets, Files.move(sockets, folder.resolve("elsewhere")));
        assertNull(rendezvous.listen());
        Files.delete(sockets);
        Files.setPosixFilePermissions(Files.createDirectory(sockets), PosixFilePermissions.fromString("rwxr-xr-x"));
        assertNull(rendezvous.listen());
        assertTrue(failure().contains("not a folder of this user alone"));
    }
}
