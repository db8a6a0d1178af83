package org.polymagick.internal.job;

/**
 * The bounds on what one call may allocate. Every size is checked here before memory is taken for it.
 *
 * @param width the most pixels across
 * @param height the most pixels down
 * @param area the most pixels in an image
 * @param memory the most bytes in one stored image or decompressed block
 * @param seconds the longest that the call may take
 */
public record Limits(int width, int height, long area, long memory, double seconds) {
    private static final int MOST_FRAMES = 100_000;

    /** Above what people really bring. */
    public static final Limits DEFAULT =
            new Limits(1_000_000, 500_000_000, Runtime.getRuntime().maxMemory() / 4 * 3);

    /** Limits with one bound for both sides, and none on time. */
    public Limits(int side, long area, long memory) {
        this(side, side, area, memory, Double.POSITIVE_INFINITY);
    }

    /** Refuses an image of that size. */
    public void checkSize(long columns, long rows) {
        String passed = columns > width
                ? "width-limit of " + width
                : rows > height ? "height-limit of " + height : columns * rows > area ? "area-limit of " + area : null;
        if (passed != null) {
            throw Fault.LIMIT.error("an image of " + columns + "x" + rows + " is past the " + passed
                    + " pixels; Set that attribute to raise it");
        }
    }

    /** Refuses a list of that many frames. */
    public void checkFrames(long count) {
        if (count > MOST_FRAMES) {
            throw Fault.LIMIT.error(count + " frames are past the limit of " + MOST_FRAMES);
        }
    }

    /** Refuses to hold that many bytes of {@code what} at once. */
    public void checkMemory(long bytes, String what) {
        if (bytes > memory) {
            throw Fault.LIMIT.error(what + " needs " + (bytes >> 20) + " MiB, past the memory limit of "
                    + (memory >> 20) + " MiB; give the JVM a larger heap with -Xmx");
        }
    }
}
