package org.polymagick.web.internal.studio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Calls a Studio over a bare socket, which unlike the JDK's client sends any path and any {@code Host}. */
record Client(URI page) {
    record Answer(int status, List<String> headers, byte[] body) {
        String text() {
            return new String(body, UTF_8);
        }

        JsonElement json() {
            return JsonParser.parseString(text());
        }

        /** The value of a header, or null. */
        String header(String name) {
            return headers.stream()
                    .filter(line -> line.startsWith(name + ": "))
                    .map(line -> line.substring(name.length() + 2))
                    .findFirst()
                    .orElse(null);
        }
    }

    Answer get(String path) {
        return send("GET", page.getPath() + path, Map.of(), new byte[0]);
    }

    /** The body is sent as it is if it is a text, and else as JSON. */
    Answer post(String path, Object body) {
        return send(
                "POST",
                page.getPath() + path,
                Map.of(),
                (body instanceof String text ? text : new Gson().toJson(body)).getBytes(UTF_8));
    }

    Answer upload(String name, byte[] content) {
        return send("POST", page.getPath() + "api/open?name=" + URLEncoder.encode(name, UTF_8), Map.of(), content);
    }

    Answer send(String method, String target, Map<String, String> headers, byte[] body) {
        try (Socket socket = start(method, target, headers, body)) {
            byte[] all = socket.getInputStream().readAllBytes();
            String head = new String(all, 0, Math.min(all.length, 8192), ISO_8859_1).split("\r\n\r\n", 2)[0];
            List<String> lines = head.lines().toList();
            int status = Integer.parseInt(lines.get(0).split(" ", -1)[1]);
            return new Answer(status, lines, Arrays.copyOfRange(all, head.length() + 4, all.length));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends a request, and leaves its answer unread. */
    Socket start(String method, String target, Map<String, String> headers, byte[] body) throws IOException {
        Map<String, String> all = new LinkedHashMap<>(Map.of(
                "Host", page.getAuthority(), "Connection", "close", "Content-Length", String.valueOf(body.length)));
        all.putAll(headers);
        StringBuilder head = new StringBuilder(method + " " + target + " HTTP/1.1\r\n");
        all.forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
        Socket socket = new Socket(page.getHost(), page.getPort());
        socket.getOutputStream().write((head + "\r\n").getBytes(UTF_8));
        socket.getOutputStream().write(body);
        return socket;
    }
}
