package org.polymagick.web.internal.http;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.RequestLog;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** A Jetty server on one address. It prints only warnings, and its own errors are plain text that tells nothing of it. */
public final class HttpServer implements AutoCloseable {
    /** Held here because a logger forgets its level once nothing refers to it. */
    private static final Logger JETTY = Logger.getLogger("org.eclipse.jetty");

    private static final Duration IDLE = Duration.ofSeconds(30);

    private final Server server;
    private final URI address;

    /**
     * Starts to listen.
     *
     * @param port 0 for any that is free
     * @param grace how long {@link #close} waits for the requests that have begun
     */
    public HttpServer(InetAddress host, int port, Handler handler, Duration grace, @Nullable RequestLog log)
            throws IOException {
        JETTY.setLevel(Level.WARNING);
        QueuedThreadPool threads = new QueuedThreadPool();
        threads.setName("polymagick-http");
        server = new Server(threads);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        // A file's name may hold a percent sign. No path is decoded twice, so that is not ambiguous here.
        http.setUriCompliance(UriCompliance.DEFAULT.with("percent", UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING));
        ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost(host.getHostAddress());
        connector.setPort(port);
        connector.setIdleTimeout(IDLE.toMillis());
        server.addConnector(connector);
        server.setHandler(new GracefulHandler(handler));
        server.setErrorHandler(HttpServer::explain);
        server.setRequestLog(log);
        server.setStopTimeout(grace.toMillis());
        String name = host.getHostAddress().contains(":") ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
        try {
            server.start();
        } catch (Exception e) {
            close();
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IOException("cannot listen on " + name + ":" + port + ": " + cause.getMessage(), e);
        }
        address = URI.create("http://" + name + ":" + connector.getLocalPort() + "/");
    }

    public URI address() {
        return address;
    }

    /** Waits until the server has stopped. */
    public void join() throws InterruptedException {
        server.join();
    }

    /** Takes no more requests, lets those that have begun end, and stops. */
    @Override
    public void close() {
        try {
            server.stop();
        } catch (Exception e) {
            JETTY.warning("some requests were cut off: " + e);
        }
    }

    /** Answers with a line of text that no browser takes for a page. */
    public static void answer(Response response, int status, String text, Callback callback) {
        response.setStatus(status);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/plain; charset=utf-8");
        response.getHeaders().put("X-Content-Type-Options", "nosniff");
        Content.Sink.write(response, true, text + "\n", callback);
    }

    private static boolean explain(Request request, Response response, Callback callback) {
        answer(response, response.getStatus(), HttpStatus.getMessage(response.getStatus()), callback);
        return true;
    }
}
