package org.polymagick.web.internal.exchange;

import java.nio.ByteBuffer;
import java.util.Map;

/**
 * A request that has arrived whole.
 *
 * @param path what follows the script's name, decoded
 * @param headers by their names in lower case
 */
public record Incoming(
        String method, String path, String query, String address, Map<String, String> headers, ByteBuffer body) {
    /** A header by its name in lower case, or the empty text. */
    String header(String name) {
        return headers.getOrDefault(name, "");
    }
}
