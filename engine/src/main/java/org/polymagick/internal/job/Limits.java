package org.polymagick.internal.job;

/**
 * The bounds on what one call may allocate. Every size is checked here before memory is taken for it.
 *
 * @param side the most pixels across or down
 * @param area the most pixels in an image
 * @param memory the most bytes in one stored image or decompressed block
 */
public record Limits(int side, long area, long memory) {
    private static final int MOST_FRAMES = 100_000;

    /** Above what people really bring. */
    public static final Limits DEFAULT =
            new Limits(1_000_000, 500_000_000, Runtime.getRuntime().maxMemory() / 4 * 3);

    /** Refuses an image of that size. */
    public void checkSize(long width, long height) {
        if (width > side || height > side) {
            throw Fault.LIMIT.error(
                    "an image of " + width + "x" + height + " is past the limit of " + side + " pixels on a side");
        }
        if (width * height > area) {
            throw Fault.LIMIT.error(
                    "an image of " + width + "x" + height + " is past the limit of " + area + " pixels");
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
