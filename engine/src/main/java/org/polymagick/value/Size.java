package org.polymagick.value;

import org.jspecify.annotations.Nullable;

/** A width and a height in pixels. */
public record Size(int width, int height) {
    // Written out because linking a record's own takes tens of milliseconds, and nearly every run needs it.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Size size && width == size.width && height == size.height;
    }

    @Override
    public int hashCode() {
        return 31 * width + height;
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
