package org.polymagick.web.internal.exchange;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** An answer that is ready to leave. Its headers do not include the body's length. */
public record Reply(int status, List<Header> headers, byte[] body) {
    static final String PLAIN = "text/plain; charset=utf-8";

    /** Keeps a browser from taking a stranger's text or picture for a page. */
    static final Header NO_SNIFFING = new Header("X-Content-Type-Options", "nosniff");

    /** A line of text. */
    public static Reply text(int status, String line) {
        return new Reply(
                status,
                List.of(new Header(Header.TYPE, PLAIN), NO_SNIFFING),
                (line + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** A line of text that asks the client to come back. */
    public static Reply busy(String line) {
        Reply plain = text(503, line);
        List<Header> headers = new ArrayList<>(plain.headers);
        headers.add(new Header("Retry-After", "1"));
        return new Reply(plain.status, headers, plain.body);
    }

    /** Whether HTTP lets it have a body and a length. */
    public boolean hasBody() {
        return status != 204 && status != 304;
    }
}
