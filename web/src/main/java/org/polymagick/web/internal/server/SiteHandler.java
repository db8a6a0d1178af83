package org.polymagick.web.internal.server;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ResourceHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.resource.ResourceFactory;
import org.polymagick.web.internal.exchange.Site;
import org.polymagick.web.internal.http.HttpServer;

/** Decides what answers an address: a script of that name, else a file, else a script whose name it starts with. */
final class SiteHandler extends Handler.Wrapper {
    private static final String INDEX = "index.html";

    private final Site site;
    private final ScriptPool scripts;

    SiteHandler(Site site, ScriptPool scripts) {
        this.site = site;
        this.scripts = scripts;
        ResourceHandler files = new ResourceHandler();
        files.setBaseResource(ResourceFactory.of(files).newResource(site.root()));
        files.setDirAllowed(false);
        files.setEtags(true);
        files.setWelcomeFiles(INDEX);
        // A mapped file cannot be replaced on Windows, and one that shrinks meanwhile faults elsewhere.
        files.setMinMappedFileSize(0);
        setHandler(files);
    }

    /** Else Jetty goes by the handler of files, and reads a body on the very thread that would see it arrive. */
    @Override
    public InvocationType getInvocationType() {
        return InvocationType.BLOCKING;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        String path = request.getHttpURI().getDecodedPath();
        Route route = path.startsWith("/") ? Route.exact(site, path) : null;
        if (route == null && isFile(path)) {
            return file(request, response, callback);
        } else if (route == null
                && !path.endsWith("/")
                && (isFile(path + "/") || Route.exact(site, path + "/") != null)) {
            String query = request.getHttpURI().getQuery();
            Response.sendRedirect(
                    request,
                    response,
                    callback,
                    308,
                    request.getHttpURI().getPath() + "/" + (query == null ? "" : "?" + query),
                    true);
            return true;
        }
        route = route != null ? route : Route.within(site, path);
        if (route != null) {
            scripts.answer(route, request, response, callback);
        }
        return route != null;
    }

    private boolean isFile(String path) {
        Path file = site.file(path.endsWith("/") ? path + INDEX : path);
        return file != null && Files.isRegularFile(file);
    }

    private boolean file(Request request, Response response, Callback callback) throws Exception {
        if (!List.of("GET", "HEAD").contains(request.getMethod())) {
            response.getHeaders().put("Allow", "GET, HEAD");
            HttpServer.answer(response, 405, "A file takes only GET and HEAD.", callback);
            return true;
        }
        response.getHeaders().put("X-Content-Type-Options", "nosniff");
        return super.handle(request, response, callback);
    }
}
