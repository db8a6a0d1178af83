package org.polymagick.web.internal.cgi;

import java.io.File;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.HttpStatus;
import org.polymagick.internal.image.Quantity;
import org.polymagick.value.MagickException;
import org.polymagick.web.internal.exchange.BodyReader;
import org.polymagick.web.internal.exchange.Exchange;
import org.polymagick.web.internal.exchange.Header;
import org.polymagick.web.internal.exchange.Incoming;
import org.polymagick.web.internal.exchange.Reply;

/** Answers the request that a web server has started this process for. */
public final class Cgi {
    private static final String HEADER_PREFIX = "HTTP_";
    private static final String BODY_LIMIT = "POLYMAGICK_MAX_BODY";

    private final Map<String, String> environment = System.getenv();

    private Cgi() {}

    /** Writes the reply to standard output. Every failure is a reply too, with its cause on standard error. */
    public static void answer(Path file, Exchange.Loading script, List<String> arguments) {
        Cgi cgi = new Cgi();
        PrintStream out = System.out;
        cgi.write(cgi.reply(file, script, arguments), out);
    }

    private Reply reply(Path file, Exchange.Loading script, List<String> arguments) {
        InputStream in = System.in;
        try {
            Exchange.prepare(folders(file));
            Incoming request = new Incoming(
                    method(),
                    variable("PATH_INFO"),
                    variable("QUERY_STRING"),
                    variable("REMOTE_ADDR"),
                    headers(),
                    body(in));
            return new Exchange(file, request).run(script, arguments);
        } catch (BodyReader.Refusal refusal) {
            return refusal.reply();
        } catch (IllegalArgumentException | MagickException e) {
            return Exchange.fault(file + ": " + e.getMessage());
        }
    }

    private List<Path> folders(Path file) {
        Path own = Objects.requireNonNull(file.toAbsolutePath().getParent());
        File site = new File(variable("DOCUMENT_ROOT"));
        return site.isAbsolute() && site.isDirectory() ? List.of(own, site.toPath()) : List.of(own);
    }

    private String method() {
        return environment.getOrDefault("REQUEST_METHOD", "GET");
    }

    private Map<String, String> headers() {
        Map<String, String> headers = new HashMap<>();
        environment.forEach((name, value) -> {
            boolean ofBody = (name.equals("CONTENT_TYPE") || name.equals("CONTENT_LENGTH")) && !value.isEmpty();
            if (ofBody || name.startsWith(HEADER_PREFIX)) {
                headers.put(
                        name.substring(ofBody ? 0 : HEADER_PREFIX.length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '-'),
                        value);
            }
        });
        return headers;
    }

    /** Some servers pass a chunked body on without a length, and end it by closing the stream. */
    private ByteBuffer body(InputStream in) throws BodyReader.Refusal {
        String length = variable("CONTENT_LENGTH");
        if (!length.matches("\\d{0,18}")) {
            throw new BodyReader.Refusal(400, "The request's Content-Length is not a number.");
        }
        long unstated = environment.containsKey("HTTP_TRANSFER_ENCODING") ? -1 : 0;
        long most = Quantity.parse(environment.getOrDefault(BODY_LIMIT, BodyReader.USUAL_SIZE))
                .count();
        return new BodyReader(most).read(in, length.isEmpty() ? unstated : Long.parseLong(length));
    }

    private String variable(String name) {
        return environment.getOrDefault(name, "");
    }

    private void write(Reply reply, PrintStream out) {
        StringBuilder head =
                new StringBuilder("Status: " + reply.status() + " " + HttpStatus.getMessage(reply.status()) + "\r\n");
        for (Header header : reply.headers()) {
            head.append(header.name()).append(": ").append(header.value()).append("\r\n");
        }
        if (reply.hasBody()) {
            head.append("Content-Length: ").append(reply.body().length).append("\r\n");
        }
        out.print(head.append("\r\n"));
        if (reply.hasBody() && !method().equals("HEAD")) {
            out.write(reply.body(), 0, reply.body().length);
        }
        out.flush();
    }
}
