package org.polymagick.internal.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.Status;

/**
 * Watches the calls of a {@link Scope} that runs with nobody looking on, as a batch's file does. A script may drop a status,
 * so under a supervisor new objects are strict, and warnings come here too.
 */
public abstract class Supervisor {
    private static final Scope.Local<AtomicReference<@Nullable Supervisor>> IN_CHARGE =
            new Scope.Local<>(new AtomicReference<>(), none -> new AtomicReference<>());

    /** That of the current scope, if it has one. */
    public static @Nullable Supervisor current() {
        return IN_CHARGE.get().get();
    }

    /** Passes a call's status to the supervisor if it is a warning, and returns it. */
    public static Status hear(Status status) {
        Supervisor supervisor = status.isOk() ? null : current();
        if (supervisor != null) {
            supervisor.warned(status);
        }
        return status;
    }

    /** Puts this over the current scope. */
    protected final void takeCharge() {
        IN_CHARGE.get().set(this);
    }

    protected abstract void warned(Status warning);

    /** A temporary file is about to be made, which will be renamed to {@code target}. */
    public abstract void writing(Path temporary, Path target) throws IOException;
}
