package org.polymagick.batch.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.batch.Refusal;

/** A Spark master's URL. Spark itself takes a minute and pages of log to give up on one that is not there. */
public final class Master {
    private static final int CONNECT_MILLIS = 5000;
    private static final int LAST_PORT = 65_535;
    private static final Pattern UNLISTED =
            Pattern.compile("yarn|local(\\[(\\d+|\\*)(\\s*,\\s*\\d+)?])?|local-cluster\\[[\\d,\\s]+]");
    private static final Pattern LISTED = Pattern.compile("(spark://|k8s://(?:https?://)?)([^/]+)(/.*)?");
    private static final Pattern ADDRESS = Pattern.compile("(\\[.+]|[^:]+)(?::(\\d{1,5}))?");

    private final String url;

    private Master(String url) {
        this.url = url;
    }

    /** The master at that URL, once one of the addresses in it, if it has any, has taken a connection. */
    public static Master reach(String url) throws Refusal {
        if (UNLISTED.matcher(url).matches()) {
            return new Master(url);
        }
        Matcher listed = LISTED.matcher(url);
        if (!listed.matches()) {
            throw malformed(url);
        }
        IOException last = new IOException("it has no address");
        for (String address : listed.group(2).split(",", -1)) {
            try (Socket socket = new Socket()) {
                socket.connect(socketAddress(address, listed.group(1), url), CONNECT_MILLIS);
                return new Master(url);
            } catch (UnknownHostException e) {
                last = new IOException("the host is not known", e);
            } catch (IOException e) {
                last = e;
            }
        }
        throw new Refusal("cannot reach the Spark master '" + url + "'", last);
    }

    private static InetSocketAddress socketAddress(String address, String scheme, String url) throws Refusal {
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches() || (parts.group(2) == null && scheme.equals("spark://"))) {
            throw malformed(url);
        }
        int port = parts.group(2) != null ? Integer.parseInt(parts.group(2)) : scheme.endsWith("http://") ? 80 : 443;
        if (port > LAST_PORT) {
            throw malformed(url);
        }
        return new InetSocketAddress(parts.group(1), port);
    }

    private static Refusal malformed(String url) {
        return new Refusal(
                "'" + url + "' is no Spark master; give spark://HOST:PORT, yarn, k8s://HOST:PORT or local[*]");
    }

    /** Whether the executors are sure to be on this machine, so that nothing need listen beyond it. */
    boolean isOnThisMachine() {
        return url.matches("local.*|spark://(localhost|127\\.0\\.0\\.1):\\d+");
    }

    /** Whether the driver is its own executor. */
    boolean isInProcess() {
        return url.equals("local") || url.startsWith("local[");
    }

    @Override
    public String toString() {
        return url;
    }
}
