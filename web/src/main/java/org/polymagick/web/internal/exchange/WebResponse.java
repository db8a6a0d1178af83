package org.polymagick.web.internal.exchange;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.call.ScriptObject;
import org.polymagick.web.Response;

/** Gathers what a script wants to answer. */
final class WebResponse implements Response, ScriptObject {
    /** These belong to the server, and {@code Status} to CGI. */
    private static final List<String> RESERVED = List.of("Content-Length", "Transfer-Encoding", "Connection", "Status");

    private static final String COOKIE = "Set-Cookie";

    // Groovy would assign to a private field that had the name of a method, and so pass its checks.
    private final String accept;
    private final List<Header> chosenHeaders = new ArrayList<>();
    private int chosenStatus;
    private boolean redirects;
    private boolean negotiated;
    private String sentType = "";
    private byte @Nullable [] sentBody;

    WebResponse(String accept) {
        this.accept = accept;
    }

    @Override
    public Response status(int code) {
        if (code < 200 || code > 599) {
            throw new IllegalArgumentException("a status is from 200 to 599, not " + code);
        }
        chosenStatus = code;
        return this;
    }

    @Override
    public Response header(String name, Object value) {
        Header header = new Header(name, String.valueOf(value));
        if (RESERVED.stream().anyMatch(header::is)) {
            throw new IllegalArgumentException("the header " + name + " is the server's to set");
        }
        chosenHeaders.removeIf(old -> old.is(name) && !old.is(COOKIE));
        chosenHeaders.add(header);
        return this;
    }

    @Override
    public Response cookie(String name, Object value) {
        return header(COOKIE, cookieText(name, value));
    }

    @Override
    public Response cookie(String name, Object value, int seconds) {
        return header(COOKIE, cookieText(name, value) + "; Max-Age=" + seconds);
    }

    private static String cookieText(String name, Object value) {
        return Header.requireToken(name, "a cookie") + "=" + Header.word(String.valueOf(value))
                + "; Path=/; HttpOnly; SameSite=Lax";
    }

    /** RFC 6266: the plain name is for clients that do not know the encoded one. */
    @Override
    public Response attachment(String fileName) {
        return header(
                "Content-Disposition",
                "attachment; filename=\"" + fileName.replaceAll("[^\\w .()+,=@-]", "_") + "\"; filename*=UTF-8''"
                        + Header.word(fileName));
    }

    @Override
    public Response send(Object... imageFormatAndAttributes) {
        SentImage image = SentImage.of(imageFormatAndAttributes, accept);
        negotiated = image.negotiated();
        return bytes(image.bytes(), image.type());
    }

    @Override
    public Response text(Object text) {
        return bytes(String.valueOf(text).getBytes(StandardCharsets.UTF_8), Reply.PLAIN);
    }

    @Override
    public Response html(Object page) {
        return bytes(String.valueOf(page).getBytes(StandardCharsets.UTF_8), "text/html; charset=utf-8");
    }

    @Override
    public Response bytes(byte[] content, String mediaType) {
        if (sentBody != null) {
            throw new IllegalStateException("the response has a body already");
        }
        sentBody = content;
        sentType = mediaType;
        return this;
    }

    @Override
    public Response redirect(Object location) {
        redirects = true;
        return header("Location", String.valueOf(location).replace(" ", "%20"));
    }

    @Override
    public String escape(@Nullable Object text) {
        return Objects.toString(text, "")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** Whether the script has given a body, or sent the client elsewhere. */
    boolean isAnswered() {
        return sentBody != null || redirects;
    }

    Reply reply() {
        List<Header> all = new ArrayList<>(chosenHeaders);
        if (sentBody != null && chosenHeaders.stream().noneMatch(header -> header.is(Header.TYPE))) {
            all.add(new Header(Header.TYPE, sentType));
        }
        if (sentBody != null && chosenHeaders.stream().noneMatch(header -> header.is(Reply.NO_SNIFFING.name()))) {
            all.add(Reply.NO_SNIFFING);
        }
        if (negotiated) {
            all.add(new Header("Vary", "Accept"));
        }
        int usual = redirects ? 303 : sentBody == null ? 204 : 200;
        return new Reply(chosenStatus == 0 ? usual : chosenStatus, all, sentBody == null ? new byte[0] : sentBody);
    }

    @Override
    public String toString() {
        return "Response[" + reply().status() + "]";
    }
}
