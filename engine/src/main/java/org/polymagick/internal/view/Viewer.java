package org.polymagick.internal.view;

import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** What puts a show before the user. It is a service, so that the engine needs no server and no toolkit. */
public interface Viewer {
    /** An open show. The thread that opened it makes all these calls. */
    interface Window extends AutoCloseable {
        /** Puts more slides at the end, and turns to the first of them. */
        void add(List<Slide> slides);

        /** Shows a slide anew, because its file has changed. */
        void renew(Slide slide);

        /** Waits at most that long, and returns whether the user has finished. */
        boolean awaitEnd(Duration patience) throws InterruptedException;

        @Override
        void close();
    }

    Window open(List<Slide> slides, Manner manner) throws IOException, InterruptedException;
}
