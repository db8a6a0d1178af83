package org.polymagick.web.internal.exchange;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;

/** Finds the parts of a {@code multipart/form-data} body. A file's content stays where it is in the body. */
final class MultipartForm extends MultiPart.AbstractPartsListener {
    private static final int MOST_HEADER_BYTES = 16_384;

    private record Part(@Nullable String field, @Nullable String fileName, String type, ByteBuffer content) {}

    private final List<Part> parts = new ArrayList<>();
    private final List<ByteBuffer> pieces = new ArrayList<>();
    private @Nullable Throwable failure;

    private MultipartForm() {}

    static void parse(String contentType, ByteBuffer body, Form into) {
        String boundary = MultiPart.extractBoundary(contentType);
        if (boundary == null || boundary.isEmpty()) {
            throw Fault.OPTION.error("the form's Content-Type names no boundary");
        }
        MultipartForm found = new MultipartForm();
        MultiPart.Parser parser = new MultiPart.Parser(boundary, found);
        parser.setPartHeadersMaxLength(MOST_HEADER_BYTES);
        parser.setMaxParts(Form.MOST_FIELDS);
        parser.parse(Content.Chunk.from(body.duplicate(), true));
        if (found.failure != null) {
            throw Fault.OPTION.error("the form is malformed or cut off: " + found.failure.getMessage(), found.failure);
        }
        for (Part part : found.parts) {
            String field = Objects.requireNonNullElse(part.field, "");
            if (part.fileName == null) {
                into.add(field, StandardCharsets.UTF_8.decode(part.content).toString());
            } else if (!part.fileName.isEmpty() || part.content.hasRemaining()) {
                into.add(field, new WebUpload(unescaped(part.fileName), part.type, part.content));
            }
        }
    }

    /** The HTML standard has browsers escape these three and nothing else. */
    private static String unescaped(String fileName) {
        return fileName.replace("%22", "\"").replace("%0D", "\r").replace("%0A", "\n");
    }

    @Override
    public void onPartContent(Content.Chunk chunk) {
        if (chunk.hasRemaining()) {
            pieces.add(chunk.getByteBuffer().slice());
        }
    }

    @Override
    public void onPart(@Nullable String name, @Nullable String fileName, HttpFields headers) {
        parts.add(new Part(
                name, fileName, Objects.requireNonNullElse(headers.get(HttpHeader.CONTENT_TYPE), ""), joined()));
        pieces.clear();
    }

    /** The parser is given the body at once, so content nearly always comes in one piece. */
    private ByteBuffer joined() {
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        ByteBuffer all = ByteBuffer.allocate(
                pieces.stream().mapToInt(ByteBuffer::remaining).sum());
        pieces.forEach(all::put);
        return all.flip();
    }

    @Override
    public void onFailure(Throwable cause) {
        failure = cause;
    }
}
