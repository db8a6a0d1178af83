package org.polymagick.web.internal.exchange;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/** Names a reply by its content, and spares a client what it has already (RFC 9110, section 13.1.2). */
final class EntityTags {
    private static final String TAG = "ETag";
    private static final int BYTES = 18;

    private EntityTags() {}

    static Reply apply(Incoming request, Reply reply) {
        if (reply.status() != 200) {
            return reply;
        }
        List<Header> headers = new ArrayList<>(reply.headers());
        Header tag =
                headers.stream().filter(header -> header.is(TAG)).findFirst().orElse(null);
        if (tag == null) {
            tag = new Header(TAG, "\"" + digest(reply.body()) + "\"");
            headers.add(tag);
        }
        if (List.of("GET", "HEAD").contains(request.method())
                && isAmong(tag.value(), request.header("if-none-match"))) {
            headers.removeIf(header -> header.is(Header.TYPE));
            return new Reply(304, headers, new byte[0]);
        }
        return new Reply(200, headers, reply.body());
    }

    private static boolean isAmong(String tag, String known) {
        return Arrays.stream(known.split(",", -1))
                .map(EntityTags::strong)
                .anyMatch(each -> each.equals("*") || each.equals(strong(tag)));
    }

    private static String strong(String tag) {
        return tag.strip().replaceFirst("^W/", "");
    }

    private static String digest(byte[] body) {
        try {
            return Base64.getUrlEncoder()
                    .encodeToString(
                            Arrays.copyOf(MessageDigest.getInstance("SHA-256").digest(body), BYTES));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
