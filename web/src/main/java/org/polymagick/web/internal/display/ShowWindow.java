package org.polymagick.web.internal.display;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.polymagick.internal.view.Manner;
import org.polymagick.internal.view.Slide;
import org.polymagick.internal.view.Viewer;
import org.polymagick.web.internal.studio.Exchange;
import org.polymagick.web.internal.studio.Pictures;
import org.polymagick.web.internal.studio.Studio;

/** One show in a Studio of its own. A page always has a request for news open, which also tells that it is there. */
final class ShowWindow implements Viewer.Window {
    /** Within the time after which the server drops a silent connection. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(20);

    private static final long CHECK_MILLIS = 200;

    /** A page's request for news, with the revision that it has seen. */
    record Visit(String page, int seen) {
        Visit {
            Objects.requireNonNull(page, "'page' is missing");
        }
    }

    /** @param latest the first of the slides that came last */
    private record News(int revision, boolean ended, PageManner manner, List<Carousel.Label> slides, int latest) {}

    private record Choice(int slide) {}

    private record Edited(int picture) {}

    private final Pictures pictures = new Pictures();
    private final Audience audience = new Audience(System::nanoTime);
    private final Carousel carousel;
    private final PageManner manner;
    private final Studio studio;

    private int revision;
    private int latest;
    private boolean ended;

    ShowWindow(List<Slide> slides, Manner manner) throws IOException {
        this.manner = PageManner.of(manner);
        carousel = new Carousel(pictures, manner.title());
        carousel.add(slides);
        studio = new Studio(pictures, 0);
        studio.module("display/main.js");
        studio.route("POST", "api/display/news", this::news);
        studio.route("POST", "api/display/open", this::open);
        studio.route("POST", "api/display/keep", this::keep);
        studio.route("POST", "api/display/leave", this::leave);
        studio.route("POST", "api/display/quit", this::quit);
        studio.route("GET", "api/display/thumbnail", this::thumbnail);
    }

    URI address() {
        return studio.address();
    }

    private void news(Exchange exchange) throws IOException, InterruptedException {
        Visit visit = exchange.body(Visit.class);
        audience.arrive(visit.page());
        long start = System.nanoTime();
        while (!awaitChange(visit.seen()) && System.nanoTime() - start < LONGEST_SILENCE.toNanos()) {
            if (!exchange.isAwaited()) {
                audience.leave(visit.page());
                return;
            }
        }
        exchange.json(news());
    }

    @SuppressWarnings("WaitNotInLoop") // The caller loops.
    private synchronized boolean awaitChange(int seen) throws InterruptedException {
        if (revision == seen) {
            wait(CHECK_MILLIS);
        }
        return revision != seen;
    }

    private synchronized News news() {
        return new News(revision, ended, manner, carousel.labels(), latest);
    }

    private void open(Exchange exchange) throws IOException {
        exchange.json(carousel.open(exchange.body(Choice.class).slide()));
    }

    private void keep(Exchange exchange) throws IOException {
        carousel.keep(exchange.body(Edited.class).picture());
        exchange.json(true);
    }

    private void leave(Exchange exchange) throws IOException {
        audience.leave(exchange.body(Visit.class).page());
        exchange.json(true);
    }

    private void quit(Exchange exchange) throws IOException {
        exchange.json(true);
        end();
    }

    private void thumbnail(Exchange exchange) throws IOException {
        String slide = exchange.query("slide");
        int index = slide.matches("\\d{1,9}") ? Integer.parseInt(slide) : -1;
        exchange.send("image/png", carousel.thumbnail(index, exchange.monitor()));
    }

    @Override
    public synchronized void add(List<Slide> slides) {
        latest = carousel.add(slides);
        announce();
    }

    @Override
    public synchronized void renew(Slide slide) {
        carousel.outdate(slide);
        announce();
    }

    private synchronized void end() {
        ended = true;
        announce();
    }

    private synchronized void announce() {
        revision++;
        notifyAll();
    }

    @Override
    public synchronized boolean awaitEnd(Duration patience) throws InterruptedException {
        if (!ended) {
            TimeUnit.NANOSECONDS.timedWait(this, patience.toNanos());
        }
        return ended || audience.hasLeft();
    }

    @Override
    public void close() {
        end();
        studio.close();
    }
}
