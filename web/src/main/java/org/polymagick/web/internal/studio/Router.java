package org.polymagick.web.internal.studio;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.polymagick.value.MagickException;
import org.polymagick.web.internal.http.HttpServer;

/** Hands a request to its route, or else to the page's files, and turns errors into answers. */
final class Router {
    private final Map<String, Route> routes = new ConcurrentHashMap<>();

    void add(String method, String path, Route route) {
        routes.put(method + " " + path, route);
    }

    void answer(String path, Request request, Response response, Callback callback) {
        Route route = routes.get(request.getMethod() + " " + path);
        if (route == null && request.getMethod().equals("GET")) {
            route = PageFiles.find(path);
        }
        if (route == null) {
            HttpServer.answer(response, HttpStatus.NOT_FOUND_404, "The Studio has no such path.", callback);
            return;
        }
        try {
            route.answer(new Exchange(request, response));
            callback.succeeded();
        } catch (MagickException e) {
            HttpServer.answer(
                    response, HttpStatus.UNPROCESSABLE_ENTITY_422, e.status().toString(), callback);
        } catch (IOException e) {
            callback.failed(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            HttpServer.answer(response, HttpStatus.SERVICE_UNAVAILABLE_503, "The Studio is stopping.", callback);
        }
    }
}
