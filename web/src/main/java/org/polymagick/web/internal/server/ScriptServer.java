package org.polymagick.web.internal.server;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jetty.server.CustomRequestLog;
import org.polymagick.web.internal.exchange.Exchange;
import org.polymagick.web.internal.exchange.Site;
import org.polymagick.web.internal.http.HttpServer;

/** Serves a folder. It takes over the rules and the standard streams of the process: see {@link Exchange#prepare}. */
public final class ScriptServer {
    /**
     * What the server takes on.
     *
     * @param workers the scripts that run at once
     * @param queue the requests that may wait for them, or still be arriving
     * @param time for a body to arrive, and again for its script to wait and run
     */
    public record Bounds(int workers, int queue, long bodyBytes, Duration time) {}

    private ScriptServer() {}

    /** Starts to listen. Closing the server lets the requests that have begun end. */
    public static HttpServer start(Path folder, InetAddress host, int port, Bounds bounds, Consumer<String> accessLog)
            throws IOException {
        Site site = new Site(folder);
        Exchange.prepare(List.of(site.root()));
        CustomRequestLog log =
                new CustomRequestLog(accessLog::accept, CustomRequestLog.EXTENDED_NCSA_FORMAT + " %{ms}T");
        return new HttpServer(
                host,
                port,
                new SiteHandler(site, new ScriptPool(bounds)),
                bounds.time().plusSeconds(1),
                log);
    }
}
