package org.polymagick.internal.simd;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The two versions of a family of loops, and which of them is in use. Until the JIT has compiled it, Vector API code is
 * some fifty times slower than plain loops, so a process starts with the scalar version. Once it has been busy for long
 * enough to repay the effort, a thread warms the vector version up and puts it in place.
 *
 * <p>The system property {@code polymagick.vectors} overrules that: {@code false} for never, {@code true} for at once.
 */
public final class Twins<T> {
    /** By now the vector loops would have saved about the time that it takes to compile them. */
    private static final long BUSY_NANOS = 4_000_000_000L;

    /** A longer wait between two looks at the clock is taken for idleness. */
    private static final long LONGEST_STEP_NANOS = 20_000_000L;

    private static final int USES_PER_STEP = 1024;

    private final Class<T> family;
    private final T scalar;
    private volatile T current;

    // Threads race on these, which only blurs an estimate.
    private boolean counting;
    private int uses;

    private long lastStep = System.nanoTime();
    private long busy;

    Twins(Class<T> family, T scalar) {
        String choice = System.getProperty("polymagick.vectors");
        this.family = family;
        this.scalar = scalar;
        this.current = "true".equals(choice) ? vector().orElse(scalar) : scalar;
        this.counting = !"true".equals(choice) && !"false".equals(choice);
    }

    /** Every family, for the test and the benchmark. */
    public static List<Twins<?>> families() {
        return List.of(Sums.LOOPS, Filters.LOOPS, Levels.LOOPS, Cosines.LOOPS, Pairs.LOOPS);
    }

    /** The version to use now. Ask again for each row or so, since asking is how work is measured. */
    public T get() {
        if (counting && ++uses % USES_PER_STEP == 0) {
            step();
        }
        return current;
    }

    /** The version in plain Java. */
    public T scalar() {
        return scalar;
    }

    /** The vector version, warm or not, if this JVM has the module or lets it be loaded. */
    public Optional<T> vector() {
        return Incubator.load()
                ? Optional.of(family.cast(create("Vector" + family.getSimpleName())))
                : Optional.empty();
    }

    /** A drill for each loop. They are found by name so that a short run never loads them. */
    @SuppressWarnings("unchecked")
    public List<Drill<T>> drills() {
        return ((Supplier<List<Drill<T>>>) create(family.getSimpleName() + "Drills")).get();
    }

    private Object create(String name) {
        try {
            return Class.forName(family.getPackageName() + "." + name)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this build lacks " + name, e);
        }
    }

    private synchronized void step() {
        long now = System.nanoTime();
        busy += Math.min(LONGEST_STEP_NANOS, now - lastStep);
        lastStep = now;
        if (counting && busy >= BUSY_NANOS) {
            counting = false;
            Thread thread = new Thread(this::changeOver, "polymagick-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void changeOver() {
        try {
            Optional<T> vector = vector();
            if (vector.isPresent() && WarmUp.run(drills(), scalar, vector.get())) {
                current = vector.get();
            }
        } catch (LinkageError e) {
            // An incubating API may change from one JDK to the next, and the scalar loops do the same work.
            current = scalar;
        }
    }
}
