package org.polymagick.internal.screen.x11;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** The cookies in the user's Xauthority file, with which a server lets a client in. */
final class Authority {
    static final String SCHEME = "MIT-MAGIC-COOKIE-1";
    private static final byte[] NO_COOKIE = {};

    /** The families of an entry's address. */
    private static final int INTERNET = 0;

    private static final int INTERNET_6 = 6;
    private static final int LOCAL = 256;
    private static final int ANY = 0xFFFF;

    private Authority() {}

    /** The cookie for that display. It is empty if there is none, which some servers accept. */
    static byte[] cookie(SocketAddress server, int display, Map<String, String> environment) {
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        try {
            byte[] entries = Files.readAllBytes(Path.of(environment.getOrDefault("XAUTHORITY", home + "/.Xauthority")));
            if (server instanceof InetSocketAddress socket
                    && !socket.getAddress().isLoopbackAddress()) {
                InetAddress host = socket.getAddress();
                return find(entries, host instanceof Inet4Address ? INTERNET : INTERNET_6, host.getAddress(), display);
            }
            String host = environment.get("XAUTHLOCALHOSTNAME");
            byte[] cookie = find(entries, LOCAL, hostName().getBytes(ISO_8859_1), display);
            return cookie.length > 0 || host == null
                    ? cookie
                    : find(entries, LOCAL, host.getBytes(ISO_8859_1), display);
        } catch (IOException e) {
            // A server that needs a cookie says so.
            return NO_COOKIE;
        }
    }

    /** An entry is a family and four counted fields: address, display, scheme and cookie. */
    static byte[] find(byte[] entries, int family, byte[] address, int display) {
        ByteBuffer in = ByteBuffer.wrap(entries);
        try {
            while (in.hasRemaining()) {
                int ownFamily = in.getChar();
                byte[] ownAddress = field(in);
                String number = new String(field(in), ISO_8859_1);
                String scheme = new String(field(in), ISO_8859_1);
                byte[] cookie = field(in);
                if ((ownFamily == ANY || (ownFamily == family && Arrays.equals(ownAddress, address)))
                        && (number.isEmpty() || number.equals(Integer.toString(display)))
                        && scheme.equals(SCHEME)) {
                    return cookie;
                }
            }
            return NO_COOKIE;
        } catch (BufferUnderflowException e) {
            return NO_COOKIE;
        }
    }

    private static byte[] field(ByteBuffer in) {
        byte[] field = new byte[in.getChar()];
        in.get(field);
        return field;
    }

    /** The JDK looks the name up before it tells it, which fails in many containers. */
    private static String hostName() throws IOException {
        Path linux = Path.of("/proc/sys/kernel/hostname");
        return Files.exists(linux)
                ? Files.readString(linux).strip()
                : InetAddress.getLocalHost().getHostName();
    }
}
