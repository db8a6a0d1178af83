package org.polymagick.web.internal.exchange;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;

/** Takes what a script printed for its answer, as a classic CGI program's is: headers, an empty line and the body. */
final class PrintedReply {
    private static final int MOST_HEAD_BYTES = 16_384;
    private static final Pattern LINE = Pattern.compile("\\G(?:(" + Header.TOKEN + "):([^\r\n]*))?\r?\n");

    /** RFC 3875, section 6.3: a head has at least one of these. */
    private static final List<String> OF_CGI = List.of(Header.TYPE, "Location", "Status");

    private PrintedReply() {}

    /** With no head, the output is a picture in a web format or else plain text. */
    static void fill(WebResponse response, byte[] printed) {
        Matcher line = LINE.matcher(
                new String(printed, 0, Math.min(printed.length, MOST_HEAD_BYTES), StandardCharsets.ISO_8859_1));
        List<Header> head = new ArrayList<>();
        int start = 0;
        while (start == 0 && line.find()) {
            if (line.group(1) == null) {
                start = line.end();
            } else {
                head.add(new Header(
                        line.group(1),
                        new String(printed, line.start(2), line.group(2).length(), StandardCharsets.UTF_8)));
            }
        }
        boolean headed =
                start > 0 && head.stream().anyMatch(header -> OF_CGI.stream().anyMatch(header::is));
        if (headed) {
            head.forEach(header -> apply(response, header));
        }
        byte[] body = headed ? Arrays.copyOfRange(printed, start, printed.length) : printed;
        response.bytes(body, typeOf(body));
    }

    private static void apply(WebResponse response, Header header) {
        if (header.is("Status")) {
            response.status(Integer.parseInt(header.value().split(" ", 2)[0]));
        } else if (header.is("Location")) {
            response.redirect(header.value());
        } else if (!header.is("Content-Length")) {
            response.header(header.name(), header.value());
        }
    }

    private static String typeOf(byte[] body) {
        FormatSpec format = Catalog.detect(ByteBuffer.wrap(body));
        return format != null && format.isWeb() ? format.mediaType() : Reply.PLAIN;
    }
}
