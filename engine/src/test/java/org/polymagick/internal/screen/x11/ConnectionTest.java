package org.polymagick.internal.screen.x11;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.testing.Commands;
import org.polymagick.value.Status;

class ConnectionTest {
    private static final int LOCAL = 256;

    @Test
    void aDisplayIsASocketOfThisMachineOrAPortFrom6000() throws IOException {
        assertEquals(
                UnixDomainSocketAddress.of("/tmp/.X11-unix/X1"),
                DisplayName.parse(":1.2").address());
        assertEquals(
                UnixDomainSocketAddress.of("/tmp/.X11-unix/X0"),
                DisplayName.parse("unix:0").address());
        assertEquals(
                UnixDomainSocketAddress.of("/a/org.xquartz:0"),
                DisplayName.parse("/a/org.xquartz:0").address());
        assertEquals(
                new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 6010),
                DisplayName.parse("127.0.0.1:10.0").address());
    }

    @Property(tries = 100, seed = "9")
    void aDisplaysNameReadsBack(@ForAll @IntRange(max = 59_535) int number, @ForAll @IntRange(max = 255) int screen) {
        DisplayName name = new DisplayName("::1", number, screen);
        assertEquals(name, DisplayName.parse(name.toString()));
    }

    private static byte[] authority() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (String entry : List.of(
                "256,there,0,MIT-MAGIC-COOKIE-1,other host",
                "256,here,0,XDM-AUTHORIZATION-1,other scheme",
                "256,here,0,MIT-MAGIC-COOKIE-1,first",
                "65535,,7,MIT-MAGIC-COOKIE-1,any host",
                "256,here,,MIT-MAGIC-COOKIE-1,any display")) {
            String[] fields = entry.split(",", -1);
            out.writeShort(Integer.parseInt(fields[0]));
            for (int i = 1; i < fields.length; i++) {
                out.writeUTF(fields[i]);
            }
        }
        return bytes.toByteArray();
    }

    private static String cookie(byte[] file, String host, int display) {
        return new String(Authority.find(file, LOCAL, host.getBytes(ISO_8859_1), display), ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource({"here,0,first", "here,7,any host", "here,3,any display", "elsewhere,0,''"})
    void theCookieIsThatOfTheHostAndTheDisplay(String host, int display, String cookie) throws IOException {
        assertEquals(cookie, cookie(authority(), host, display));
    }

    @Property(tries = 100, seed = "9")
    void aCutOffAuthorityFileGivesNoWrongCookie(@ForAll @IntRange(max = 200) int length) throws IOException {
        assertTrue(List.of("", "first").contains(cookie(Arrays.copyOf(authority(), length), "here", 0)));
    }

    private static ServerSocket listening() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    private static List<Status> capture(ServerSocket server, String options) {
        String display = server.getInetAddress().getHostAddress() + ":" + (server.getLocalPort() - 6000);
        return Commands.run("import -window root -display " + display + options + " null:", Path.of(""))
                .problems();
    }

    @Test
    void aServerThatSaysNothingIsLeftAtTheTimeLimit() throws IOException {
        try (ServerSocket mute = listening()) {
            assertEquals(400, capture(mute, " -limit time 0.2").get(0).code());
        }
    }

    @Tag("tools")
    @ParameterizedTest
    @CsvSource({"'', 104 73 104 104", "' -silent', 73"})
    void theBellRingsOnceBeforeAndTwiceAfter(String option, String opcodes) throws Exception {
        try (VirtualScreen screen = new VirtualScreen(24);
                ServerSocket relay = listening()) {
            FutureTask<List<String>> heard = new FutureTask<>(() -> relay(relay, screen));
            new Thread(heard).start();
            assertEquals(List.of(), capture(relay, option));
            assertEquals(
                    List.of(opcodes.split(" ", -1)),
                    heard.get().stream().filter(List.of("104", "73")::contains).toList());
        }
    }

    /** Passes one client on to the screen, as ssh does, and gives the opcode of each of its requests. */
    private static List<String> relay(ServerSocket relay, VirtualScreen screen) throws IOException {
        List<String> opcodes = new ArrayList<>();
        try (Socket client = relay.accept();
                SocketChannel server =
                        SocketChannel.open(DisplayName.parse(screen.name()).address())) {
            new Thread(new FutureTask<>(() -> Channels.newInputStream(server).transferTo(client.getOutputStream())))
                    .start();
            DataInputStream in = new DataInputStream(client.getInputStream());
            ByteBuffer greeting = ByteBuffer.wrap(in.readNBytes(12));
            server.write(greeting);
            server.write(ByteBuffer.wrap(
                    in.readNBytes(Request.padded(greeting.getChar(6)) + Request.padded(greeting.getChar(8)))));
            for (byte[] head = in.readNBytes(4); head.length == 4; head = in.readNBytes(4)) {
                opcodes.add(Byte.toString(head[0]));
                server.write(ByteBuffer.wrap(head));
                server.write(ByteBuffer.wrap(in.readNBytes(4 * head[3] - 4)));
            }
        }
        return opcodes;
    }
}
