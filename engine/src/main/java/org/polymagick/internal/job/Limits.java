package org.polymagick.internal.job;

import java.util.Arrays;
import java.util.stream.Stream;
import org.polymagick.value.MagickException;

/** A bound for each {@link Limit}. Every size is checked here before memory or time is spent on it. Immutable. */
public final class Limits {
    public static final Limits DEFAULT =
            new Limits(Stream.of(Limit.values()).mapToDouble(Limit::usual).toArray());

    public static final Limits UPLOADS =
            new Limits(Stream.of(Limit.values()).mapToDouble(Limit::forUploads).toArray());

    /** A row of floats for five channels must fit in an array, whatever the user allows. */
    private static final int LONGEST_SIDE = 1 << 26;

    /** A file within a file holds its text and its canvas while the next is read, so it counts as this many levels. */
    private static final int LEVELS_OF_INCLUSION = 16;

    private final double[] bounds;

    private Limits(double[] bounds) {
        this.bounds = bounds;
    }

    /** The defaults, but for one bound on both sides and those on area and memory. */
    public Limits(int side, long area, long memory) {
        this(DEFAULT.with(Limit.WIDTH, side)
                .with(Limit.HEIGHT, side)
                .with(Limit.AREA, (double) area)
                .with(Limit.MEMORY, (double) memory)
                .with(Limit.WORKING_MEMORY, (double) memory)
                .bounds);
    }

    public Limits with(Limit limit, double bound) {
        double[] changed = bounds.clone();
        changed[limit.ordinal()] = limit == Limit.WIDTH || limit == Limit.HEIGHT || limit == Limit.KERNEL
                ? Math.min(LONGEST_SIDE, bound)
                : bound;
        return new Limits(changed);
    }

    /** For each limit, the lower of this bound and the other's. */
    public Limits within(Limits other) {
        double[] lower = new double[bounds.length];
        Arrays.setAll(lower, i -> Math.min(bounds[i], other.bounds[i]));
        return new Limits(lower);
    }

    public long of(Limit limit) {
        return (long) bounds[limit.ordinal()];
    }

    /** The bound with its fraction, which a limit on time may have. */
    public double bound(Limit limit) {
        return bounds[limit.ordinal()];
    }

    /** The most bytes in one table or buffer that cannot go to disk. */
    public long workingMemory() {
        return of(Limit.WORKING_MEMORY);
    }

    public double seconds() {
        return bounds[Limit.TIME.ordinal()];
    }

    /** Refuses that amount of {@code what}, which reads as the subject of a sentence: "the expression". */
    public void check(Limit limit, double amount, String what) {
        if (amount > bounds[limit.ordinal()]) {
            throw passed(limit, what + " needs " + limit.describe(amount) + ",");
        }
    }

    /** Refuses an image of that size. */
    public void checkSize(long columns, long rows) {
        Limit limit = columns > of(Limit.WIDTH)
                ? Limit.WIDTH
                : rows > of(Limit.HEIGHT)
                        ? Limit.HEIGHT
                        : (double) columns * (double) rows > of(Limit.AREA) ? Limit.AREA : null;
        if (limit != null) {
            throw passed(limit, "an image of " + columns + "x" + rows + " is");
        }
    }

    /** Refuses a list of that many frames. */
    public void checkFrames(long count) {
        check(Limit.FRAME, (double) count, "the list");
    }

    /** Refuses a list of that many frames with that many pixels in all. */
    public void checkList(long count, double area) {
        checkFrames(count);
        check(Limit.LIST_AREA, area, "the list");
    }

    /** Refuses a kernel or a neighbourhood that is that many pixels across. */
    public void checkKernel(double across) {
        check(Limit.KERNEL, across, "the kernel");
    }

    /** Refuses the neighbourhood that reaches that far to each side. */
    public void checkRadius(double radius) {
        checkKernel(2 * Math.ceil(Math.abs(radius)) + 1);
    }

    /** Refuses {@code what} if it is that many files within each other. */
    public void checkInclusion(int files, String what) {
        check(
                Limit.NESTING,
                (double) files * LEVELS_OF_INCLUSION,
                what + ", at " + LEVELS_OF_INCLUSION + " levels for each,");
    }

    /** Refuses to hold that many bytes of {@code what} at once. */
    public void checkMemory(long bytes, String what) {
        check(Limit.WORKING_MEMORY, (double) bytes, what);
    }

    /** The error whose message starts with {@code lead} and goes on "past the …". */
    public MagickException passed(Limit limit, String lead) {
        String heap = limit == Limit.WORKING_MEMORY ? ", or give the JVM a larger heap with -Xmx" : "";
        return Fault.LIMIT.error(lead + " past the " + limit.attribute() + " of "
                + limit.describe(bounds[limit.ordinal()]) + "; raise it with Set or -limit" + heap);
    }
}
