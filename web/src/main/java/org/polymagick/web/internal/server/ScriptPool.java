package org.polymagick.web.internal.server;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Scheduler;
import org.polymagick.web.internal.exchange.BodyReader;
import org.polymagick.web.internal.exchange.Exchange;
import org.polymagick.web.internal.exchange.Incoming;
import org.polymagick.web.internal.exchange.Reply;

/** Runs scripts for requests on a fixed number of threads, and turns away those for which its queue has no room. */
final class ScriptPool {
    private final CompiledScripts scripts = new CompiledScripts();
    private final Duration time;
    private final BodyReader bodies;
    private final ExecutorService workers;

    /** A request holds a place from before its body is read until its script has ended. */
    private final Semaphore places;

    ScriptPool(ScriptServer.Bounds bounds) {
        time = bounds.time();
        bodies = new BodyReader(bounds.bodyBytes());
        places = new Semaphore(bounds.workers() + bounds.queue());
        workers = Executors.newFixedThreadPool(bounds.workers(), work -> {
            Thread thread = new Thread(work, "polymagick-script");
            thread.setDaemon(true);
            return thread;
        });
    }

    void answer(Route route, Request request, Response response, Callback callback) {
        if (!places.tryAcquire()) {
            send(Reply.busy("The server is busy."), response, callback);
            return;
        }
        boolean queued = false;
        try {
            Exchange exchange = new Exchange(route.script(), incoming(route, request));
            Run run = new Run(route.script(), exchange, reply -> send(reply, response, callback));
            // A connection is not idle while its script runs.
            request.addIdleTimeoutListener(timeout -> false);
            Scheduler.Task clock = atTheLimit(request, () -> run.expire(time));
            workers.execute(() -> run.perform(scripts, () -> {
                clock.cancel();
                places.release();
            }));
            queued = true;
        } catch (BodyReader.Refusal refusal) {
            send(refusal.reply(), response, callback);
        } finally {
            if (!queued) {
                places.release();
            }
        }
    }

    private Incoming incoming(Route route, Request request) throws BodyReader.Refusal {
        Map<String, String> headers = new HashMap<>();
        for (HttpField field : request.getHeaders()) {
            String between = field.getHeader() == HttpHeader.COOKIE ? "; " : ", ";
            headers.merge(field.getLowerCaseName(), field.getValue(), (first, next) -> first + between + next);
        }
        return new Incoming(
                request.getMethod(),
                route.rest(),
                Objects.requireNonNullElse(request.getHttpURI().getQuery(), ""),
                Request.getRemoteAddr(request),
                headers,
                body(request));
    }

    private ByteBuffer body(Request request) throws BodyReader.Refusal {
        if (request.getLength() <= 0 && !request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING)) {
            return ByteBuffer.allocate(0);
        }
        bodies.checkSize(request.getLength());
        Scheduler.Task clock = atTheLimit(request, () -> request.fail(new TimeoutException()));
        try {
            return bodies.read(Request.asInputStream(request), -1);
        } finally {
            clock.cancel();
        }
    }

    private Scheduler.Task atTheLimit(Request request, Runnable work) {
        return request.getComponents().getScheduler().schedule(work, time);
    }

    private static void send(Reply reply, Response response, Callback callback) {
        response.setStatus(reply.status());
        reply.headers().forEach(header -> response.getHeaders().add(header.name(), header.value()));
        response.write(true, reply.hasBody() ? ByteBuffer.wrap(reply.body()) : null, callback);
    }
}
