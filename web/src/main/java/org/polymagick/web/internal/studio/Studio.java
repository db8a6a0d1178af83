package org.polymagick.web.internal.studio;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.polymagick.web.internal.http.HttpServer;

/** A running Studio. It listens on loopback only, at an address that holds a secret. */
public final class Studio implements AutoCloseable {
    private final Router router = new Router();
    private final Guard guard = new Guard(router);
    private final List<String> modules = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    /**
     * Starts to serve those pictures.
     *
     * @param port 0 for any that is free
     */
    public Studio(Pictures pictures, int port) throws IOException {
        Workbench workbench = new Workbench(pictures);
        router.add("GET", "api/modules", exchange -> exchange.json(modules));
        router.add("GET", "api/catalogue", exchange -> exchange.json(Forms.ofCatalogue()));
        new PictureRoutes(pictures).addTo(router);
        new ViewRoutes(workbench).addTo(router);
        new ExportRoutes(workbench).addTo(router);
        server = new HttpServer(InetAddress.getLoopbackAddress(), port, guard, Duration.ZERO, null);
    }

    /** The page's address. Whoever has it can use the Studio. */
    public URI address() {
        return server.address().resolve(guard.root());
    }

    /** Answers one more path, which is relative to the page, such as {@code api/slides}. */
    public void route(String method, String path, Route route) {
        router.add(method, path, route);
    }

    /** Has pages that open from now on import one more module, by its path among the page's files. */
    public void module(String path) {
        modules.add(path);
    }

    /** Waits until the Studio is closed. */
    public void join() throws InterruptedException {
        server.join();
    }

    @Override
    public void close() {
        server.close();
    }
}
