package org.polymagick.internal.codec.xwd;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The constants of a dump's header. */
final class XwdHeader {
    static final int SIZE = 100;
    static final int VERSION = 7;
    static final int Z_PIXMAP = 2;
    static final int HIGH_FIRST = 1;
    static final int PSEUDO_COLOR = 3;
    static final int TRUE_COLOR = 4;
    static final int DIRECT_COLOR = 5;
    static final int COLOR_SIZE = 12;
    static final byte ALL_CHANNELS = 7;

    private XwdHeader() {}

    /** The byte order of the header, which some writers leave as their machine's, or null if this is no dump. */
    static @Nullable ByteOrder orderOf(ByteBuffer data) {
        if (data.limit() < 16) {
            return null;
        }
        ByteOrder order = data.getInt(4) == VERSION ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        ByteBuffer header = data.duplicate().order(order);
        boolean plausible = header.getInt(0) >= SIZE
                && header.getInt(0) < 1 << 24
                && header.getInt(4) == VERSION
                && Integer.compareUnsigned(header.getInt(8), Z_PIXMAP) <= 0
                && Integer.compareUnsigned(header.getInt(12) - 1, Integer.SIZE) < 0;
        return plausible ? order : null;
    }
}
