package org.polymagick.value;

/**
 * The order of samples in a file. For JPEG, PNG and GIF anything but {@link #NONE} means progressive; raw formats tell
 * {@link #LINE} from {@link #PLANE}.
 */
public enum Interlace implements Keyword {
    NONE,
    LINE,
    PLANE,
    GIF,
    JPEG,
    PNG;

    @Override
    public String keyword() {
        return compareTo(GIF) >= 0 ? name() : Keyword.super.keyword();
    }
}
