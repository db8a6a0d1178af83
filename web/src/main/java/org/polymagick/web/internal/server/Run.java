package org.polymagick.web.internal.server;

import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.text.Decimals;
import org.polymagick.scripts.Script;
import org.polymagick.web.internal.exchange.Exchange;
import org.polymagick.web.internal.exchange.Reply;

/** One request's run of a script, in a race with its clock. Whichever ends first answers. */
final class Run {
    private final Path file;
    private final Exchange exchange;
    private final Consumer<Reply> client;

    private boolean answered;
    private @Nullable Runnable stop;

    Run(Path file, Exchange exchange, Consumer<Reply> client) {
        this.file = file;
        this.exchange = exchange;
        this.client = client;
    }

    /** Runs the script unless its time is up. {@code ended} comes first, so that a client's next request finds room. */
    void perform(CompiledScripts scripts, Runnable ended) {
        Reply reply = null;
        try {
            reply = isAnswered() ? null : exchange.run(() -> starting(scripts.get(file)), List.of());
        } finally {
            boolean first = claim();
            // Past the claim nothing interrupts this thread, so the next script cannot get this one's interruption.
            Thread.interrupted();
            ended.run();
            if (first) {
                client.accept(reply != null ? reply : Exchange.fault(file + ": the run ended abruptly"));
            }
        }
    }

    void expire(Duration limit) {
        synchronized (this) {
            if (!claim()) {
                return;
            } else if (stop != null) {
                stop.run();
            }
        }
        client.accept(Reply.busy(
                "The request took longer than the limit of " + Decimals.brief(limit.toMillis() / 1000.0) + " s."));
    }

    private synchronized Script starting(Script script) throws InterruptedIOException {
        if (answered) {
            throw new InterruptedIOException("its time ran out while it was compiled");
        }
        Thread runner = Thread.currentThread();
        stop = () -> script.stop(runner);
        return script;
    }

    private synchronized boolean isAnswered() {
        return answered;
    }

    /** Whether the caller is the one to answer. */
    private synchronized boolean claim() {
        boolean first = !answered;
        answered = true;
        return first;
    }
}
