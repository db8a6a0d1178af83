package org.polymagick.internal.job;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a script takes for its process: the working folder, the rules, the registry and the registered formats. A server's
 * request or a batch's file runs in a scope of its own, which starts with what the process has and leaves it unchanged.
 *
 * <p>A scope belongs to the thread that entered it and to the jobs of that thread. Other threads are in the process's.
 */
public final class Scope {
    private static final Scope PROCESS = new Scope(null);
    private static final ThreadLocal<@Nullable Scope> ENTERED = new ThreadLocal<>();

    private final @Nullable Path folder;
    private final Map<Local<?>, Object> values = new ConcurrentHashMap<>();

    /** Mutable state of the process, of which each other scope gets a copy when it first asks. */
    public static final class Local<T> {
        private final T ofProcess;
        private final UnaryOperator<T> copy;

        public Local(T ofProcess, UnaryOperator<T> copy) {
            this.ofProcess = ofProcess;
            this.copy = copy;
        }

        @SuppressWarnings("unchecked") // Only this method stores a value under this key.
        public T get() {
            Scope scope = current();
            return scope.equals(PROCESS)
                    ? ofProcess
                    : (T) scope.values.computeIfAbsent(this, key -> copy.apply(ofProcess));
        }
    }

    /** Work that may throw a checked exception. */
    @FunctionalInterface
    public interface Work<E extends Exception> {
        void run() throws E;
    }

    private Scope(@Nullable Path folder) {
        this.folder = folder;
    }

    /** Does the work on this thread in a new scope, where a relative name means a file in that folder. */
    public static <E extends Exception> void run(Path folder, Work<E> work) throws E {
        Scope outer = ENTERED.get();
        ENTERED.set(new Scope(resolve(folder).toAbsolutePath()));
        try {
            work.run();
        } finally {
            ENTERED.set(outer);
        }
    }

    static Scope current() {
        Job job = Job.running();
        Scope scope = job != null ? job.scope() : ENTERED.get();
        return scope != null ? scope : PROCESS;
    }

    /** Where a user's path leads. Messages and attributes keep the path as it was given. */
    public static Path resolve(Path path) {
        Path base = current().folder;
        return base == null || !base.getFileSystem().equals(path.getFileSystem()) ? path : base.resolve(path);
    }

    /** The same for a text that may be no valid path at all. */
    public static File file(String name) {
        Path base = current().folder;
        File file = new File(name);
        return base == null || name.isEmpty() || file.isAbsolute() ? file : new File(base.toFile(), name);
    }
}
