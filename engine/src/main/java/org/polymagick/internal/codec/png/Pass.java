package org.polymagick.internal.codec.png;

import java.util.List;

/** One pass of Adam7 (section 8.2): the pixels from ({@code x}, {@code y}) on, at those steps across and down. */
record Pass(int x, int y, int across, int down) {
    static final List<Pass> ADAM7 = List.of(
            new Pass(0, 0, 8, 8),
            new Pass(4, 0, 8, 8),
            new Pass(0, 4, 4, 8),
            new Pass(2, 0, 4, 4),
            new Pass(0, 2, 2, 4),
            new Pass(1, 0, 2, 2),
            new Pass(0, 1, 1, 2));

    int width(Header header) {
        return (header.width() - x + across - 1) / across;
    }

    /** The number of scanlines, of which a pass without columns has none. */
    int height(Header header) {
        return width(header) == 0 ? 0 : (header.height() - y + down - 1) / down;
    }
}
