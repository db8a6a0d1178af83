package org.polymagick.internal.screen.x11;

/** A rectangle of the screen. */
record Box(int x, int y, int width, int height) {
    /** The one that has those two pixels at opposite corners. */
    static Box spanning(int x0, int y0, int x1, int y1) {
        return new Box(Math.min(x0, x1), Math.min(y0, y1), Math.abs(x1 - x0) + 1, Math.abs(y1 - y0) + 1);
    }

    Box within(Box other) {
        int left = Math.max(x, other.x);
        int top = Math.max(y, other.y);
        return new Box(
                left,
                top,
                Math.min(x + width, other.x + other.width) - left,
                Math.min(y + height, other.y + other.height) - top);
    }

    boolean isEmpty() {
        return width <= 0 || height <= 0;
    }
}
