package org.polymagick.web.internal.exchange;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.text.UrlEscapes;
import org.polymagick.web.Upload;

/** The values and files of a request, from its query and then from its body. */
final class Form {
    static final int MOST_FIELDS = 1000;

    private static final int LOOKED_AT = 64;

    private final Map<String, List<String>> values = new HashMap<>();
    private final Map<String, List<Upload>> files = new HashMap<>();
    private int fields;

    Form(Incoming request) {
        addPairs(request.query());
        String type = request.header("content-type");
        String lower = type.toLowerCase(Locale.ROOT);
        if (lower.startsWith("multipart/form-data")) {
            MultipartForm.parse(type, request.body(), this);
        } else if (lower.startsWith("application/x-www-form-urlencoded") && isText(request.body())) {
            addPairs(StandardCharsets.UTF_8.decode(request.body().duplicate()).toString());
        }
    }

    /** Curl calls a picture a form unless it is told otherwise. */
    private static boolean isText(ByteBuffer body) {
        return IntStream.range(0, Math.min(LOOKED_AT, body.limit()))
                .noneMatch(i -> Byte.toUnsignedInt(body.get(i)) < '\t');
    }

    private void addPairs(String text) {
        StringTokenizer pairs = new StringTokenizer(text, "&");
        while (pairs.hasMoreTokens()) {
            String[] pair = pairs.nextToken().replace('+', ' ').split("=", 2);
            add(UrlEscapes.decode(pair[0]), pair.length == 1 ? "" : UrlEscapes.decode(pair[1]));
        }
    }

    void add(String name, String value) {
        add(values, name, value);
    }

    void add(String name, Upload file) {
        add(files, name, file);
    }

    private <T> void add(Map<String, List<T>> all, String name, T item) {
        if (++fields > MOST_FIELDS) {
            throw Fault.LIMIT.error("the request is past the limit of " + MOST_FIELDS + " fields");
        }
        all.computeIfAbsent(name, key -> new ArrayList<>()).add(item);
    }

    List<String> values(String name) {
        return List.copyOf(values.getOrDefault(name, List.of()));
    }

    List<Upload> files(String name) {
        return List.copyOf(files.getOrDefault(name, List.of()));
    }
}
