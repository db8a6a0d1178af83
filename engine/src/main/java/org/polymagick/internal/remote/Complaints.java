package org.polymagick.internal.remote;

import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.util.Objects;
import javax.net.ssl.SSLException;

/** What went wrong on the other side, in words that a user can be shown. */
public final class Complaints {
    private static final int LONGEST = 300;

    private Complaints() {}

    /** A failure to reach that host in plain words. The JDK's own are often missing, or lie deep among the causes. */
    static IOException unreached(String host, IOException failure) {
        Throwable root = failure;
        boolean secure = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            secure |= cause instanceof SSLException;
            root = cause;
        }
        String detail = Objects.requireNonNullElse(root.getMessage(), "");
        String reason;
        if (root instanceof UnknownHostException || root instanceof UnresolvedAddressException) {
            reason = "the host " + host + " is unknown";
        } else if (secure) {
            reason = "no trusted TLS connection to " + host + " could be made: " + detail;
        } else if (failure instanceof ConnectException && (detail.isEmpty() || detail.contains("refused"))) {
            reason = "the connection to " + host + " was refused";
        } else {
            reason = "the connection to " + host + " failed" + (detail.isEmpty() ? "" : ": " + printable(detail));
        }
        return new IOException(reason, failure);
    }

    /** A stranger's words as one short line that cannot steer a terminal. */
    public static String printable(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        return line.length() > LONGEST ? line.substring(0, LONGEST) + "..." : line;
    }
}
