package org.polymagick.internal.remote;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.text.Literal;
import org.polymagick.internal.text.UrlEscapes;

/**
 * A URL as people type it, with spaces and accents or with their escapes.
 *
 * @param scheme in lower case
 * @param port -1 for the scheme's own
 * @param rest all after the host and the port, as it was written
 */
public record Address(
        String scheme, @Nullable String user, @Nullable String password, String host, int port, String rest) {
    private static final Pattern PARTS = Pattern.compile(
            "(?is)(https?|ftp)://(?:([^/?#:]*)(?::([^/?#]*))?@)?(\\[[\\da-f:.]+]|[^/?#:@\\s]+)(?::(\\d{0,5}))?([/?#].*)?");
    private static final int HIGHEST_PORT = 0xFFFF;

    /** Reads a URL. What {@link Literal} protects stays part of the password, name or value in which it stands. */
    public static Address parse(String url) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < url.length(); i++) {
            char c = url.charAt(i);
            char meant = Literal.restore(c);
            escaped.append(meant == c || meant == ':' || meant == '-' ? String.valueOf(meant) : UrlEscapes.of(meant));
        }
        Matcher parts = PARTS.matcher(escaped);
        if (!parts.matches()) {
            throw Fault.OPTION.error("a URL has the form scheme://user:password@host:port/path, with any /, ? or # in"
                    + " the password written as %2F, %3F or %23");
        }
        String port = Objects.requireNonNullElse(parts.group(5), "");
        return new Address(
                parts.group(1).toLowerCase(Locale.ROOT),
                parts.group(2) == null ? null : UrlEscapes.decode(parts.group(2)),
                parts.group(3) == null ? null : UrlEscapes.decode(parts.group(3)),
                UrlEscapes.decode(parts.group(4)),
                port.isEmpty() ? -1 : port(port),
                Objects.requireNonNullElse(parts.group(6), "/"));
    }

    /** The number of a port. */
    public static int port(String text) {
        int port = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
        if (port < 1 || port > HIGHEST_PORT) {
            throw Fault.OPTION.error("a port is a number from 1 to " + HIGHEST_PORT + ", not '" + text + "'");
        }
        return port;
    }

    boolean isFtp() {
        return scheme.equals("ftp");
    }

    /** The name on an FTP server, which starts at the user's home unless a second slash follows the host (RFC 1738). */
    public String ftpPath() {
        return UrlEscapes.decode(rest.replaceFirst("^/", "").replaceFirst("(?i);type=i$", ""));
    }

    /** What an HTTP request asks for, without the credentials and the fragment. */
    URI uri() {
        try {
            URI uri = new URI(scheme + "://" + IDN.toASCII(host) + (port < 0 ? "" : ":" + port)
                    + UrlEscapes.encode(rest.replaceFirst("(?s)#.*", "")));
            return uri.parseServerAuthority();
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw Fault.OPTION.error("'" + host + "' is not the name of a host", e);
        }
    }

    @Override
    public String toString() {
        return scheme + "://" + host + (port < 0 ? "" : ":" + port) + rest;
    }
}
