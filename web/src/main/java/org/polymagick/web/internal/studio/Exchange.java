package org.polymagick.web.internal.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.ProgressMonitor;
import org.polymagick.value.Status;

/** One request from the page, and its answer. */
public final class Exchange {
    private static final int MOST_JSON_BYTES = 8 << 20;
    private static final int LONGEST_WARNING = 600;
    private static final Gson JSON =
            new GsonBuilder().setStrictness(Strictness.STRICT).create();

    private final Request request;
    private final Response response;

    Exchange(Request request, Response response) {
        this.request = request;
        this.response = response;
    }

    /** A parameter of the query, which must be there. */
    public String query(String name) {
        String value = Request.extractQueryParameters(request).getValue(name);
        if (value == null) {
            throw Fault.OPTION.error("the request lacks '" + name + "'");
        }
        return value;
    }

    public InputStream body() {
        return Content.Source.asInputStream(request);
    }

    /** The body, which is JSON, as a record. Its constructor may refuse the values by throwing. */
    public <T> T body(Class<T> type) throws IOException {
        byte[] bytes = body().readNBytes(MOST_JSON_BYTES + 1);
        if (bytes.length > MOST_JSON_BYTES) {
            throw Fault.LIMIT.error("the request is larger than " + (MOST_JSON_BYTES >> 20) + " MiB");
        }
        T value;
        try {
            value = JSON.fromJson(new String(bytes, UTF_8), type);
        } catch (RuntimeException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw Fault.OPTION.error("the request is malformed: " + cause.getMessage(), e);
        }
        if (value == null) {
            throw Fault.OPTION.error("the request is empty");
        }
        return value;
    }

    /** Cancels work once the page has stopped waiting for it. The body must have been read. */
    public ProgressMonitor monitor() {
        return (task, done, total) -> isAwaited();
    }

    /**
     * Whether the page still waits for the answer. A browser gives up a request by closing its connection, which only
     * reading reveals; it sends nothing else before it has the answer.
     */
    public boolean isAwaited() {
        EndPoint connection = request.getConnectionMetaData().getConnection().getEndPoint();
        try {
            if (connection.fill(BufferUtil.allocate(1)) == 0) {
                return true;
            }
            connection.close();
        } catch (IOException e) {
            connection.close(e);
        }
        return false;
    }

    /** Tells the page of a warning, beside an answer that is not JSON. */
    void warn(Status status) {
        if (!status.isOk()) {
            String text = status.toString();
            response.getHeaders()
                    .put("Studio-Warning", encoded(text.substring(0, Math.min(text.length(), LONGEST_WARNING))));
        }
    }

    /** Marks the answer as a file to save under that name. */
    void attach(String name) {
        response.getHeaders().put("Content-Disposition", "attachment; filename*=UTF-8''" + encoded(name));
    }

    /** As RFC 8187 has it, which leaves no character that means anything in a header. */
    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
    }

    public void json(Object value) throws IOException {
        send("application/json", JSON.toJson(value).getBytes(UTF_8));
    }

    public void send(String type, byte[] content) throws IOException {
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
        Content.Sink.write(response, true, ByteBuffer.wrap(content));
    }
}
