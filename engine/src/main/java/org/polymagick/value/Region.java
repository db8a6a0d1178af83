package org.polymagick.value;

import org.jspecify.annotations.Nullable;

/** A rectangle of pixels, whose top left corner is at ({@code x}, {@code y}). */
public record Region(int width, int height, int x, int y) {
    /** Whether it holds no pixel. */
    public boolean isEmpty() {
        return width <= 0 || height <= 0;
    }

    /** The pixels that lie in both; empty if there are none. */
    public Region intersect(Region other) {
        int left = Math.max(x, other.x);
        int top = Math.max(y, other.y);
        long right = Math.min((long) x + width, (long) other.x + other.width);
        long bottom = Math.min((long) y + height, (long) other.y + other.height);
        return new Region((int) Math.max(0, right - left), (int) Math.max(0, bottom - top), left, top);
    }

    /** The smallest rectangle around the pixels of both. A side that is too long for an int is cut short. */
    public Region union(Region other) {
        if (isEmpty() || other.isEmpty()) {
            return other.isEmpty() ? this : other;
        }
        int left = Math.min(x, other.x);
        int top = Math.min(y, other.y);
        long across = Math.max((long) x + width, (long) other.x + other.width) - left;
        long down = Math.max((long) y + height, (long) other.y + other.height) - top;
        return new Region(
                (int) Math.min(Integer.MAX_VALUE, across), (int) Math.min(Integer.MAX_VALUE, down), left, top);
    }

    /** Its width and height. */
    public Size size() {
        return new Size(width, height);
    }

    /** How many pixels it holds. */
    public long area() {
        return isEmpty() ? 0 : (long) width * height;
    }

    /** The same size at another place. */
    public Region at(int newX, int newY) {
        return new Region(width, height, newX, newY);
    }

    // Written out because linking a record's own takes tens of milliseconds, and nearly every run needs it.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Region region
                && width == region.width
                && height == region.height
                && x == region.x
                && y == region.y;
    }

    @Override
    public int hashCode() {
        return ((width * 31 + height) * 31 + x) * 31 + y;
    }

    @Override
    public String toString() {
        return width + "x" + height + (x < 0 ? "" : "+") + x + (y < 0 ? "" : "+") + y;
    }
}
