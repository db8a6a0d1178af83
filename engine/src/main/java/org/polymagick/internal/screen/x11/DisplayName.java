package org.polymagick.internal.screen.x11;

import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.job.Fault;

/**
 * What {@code DISPLAY} holds: {@code host:display.screen}.
 *
 * @param host empty for this machine; on macOS, the path of a socket up to its colon
 */
record DisplayName(String host, int number, int screen) {
    private static final Pattern FORM = Pattern.compile("(?:(?:unix|tcp|inet6?)/)?(.*):(\\d{1,5})(?:\\.(\\d{1,3}))?");
    private static final int FIRST_PORT = 6000;
    private static final int LAST_PORT = 0xFFFF;

    static DisplayName parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || FIRST_PORT + Integer.parseInt(parts.group(2)) > LAST_PORT) {
            throw Fault.OPTION.error("'" + text + "' is not the name of an X display, such as :0 or host:0.1");
        }
        return new DisplayName(
                parts.group(1).equals("unix") ? "" : parts.group(1),
                Integer.parseInt(parts.group(2)),
                parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
    }

    SocketAddress address() {
        if (host.isEmpty()) {
            return UnixDomainSocketAddress.of("/tmp/.X11-unix/X" + number);
        }
        return host.startsWith("/")
                ? UnixDomainSocketAddress.of(host + ":" + number)
                : new InetSocketAddress(host, FIRST_PORT + number);
    }

    @Override
    public String toString() {
        return host + ":" + number + (screen == 0 ? "" : "." + screen);
    }
}
