package org.polymagick.internal.codec.pict;

import java.nio.ByteBuffer;
import org.polymagick.value.Region;

/** Reads, writes and passes what follows an opcode. */
final class Operands {
    private Operands() {}

    /** Passes that many bytes, or all that are left. */
    static void advance(ByteBuffer in, long count) {
        in.position((int) Math.min(in.limit(), in.position() + count));
    }

    /** The size of a region or polygon counts its own two bytes. */
    static void skipRegion(ByteBuffer in) {
        advance(in, Math.max(0, in.getChar() - 2));
    }

    /** Reads top, left, bottom and right. */
    static Region rectangle(ByteBuffer in) {
        int top = in.getShort();
        int left = in.getShort();
        int height = in.getShort() - top;
        return new Region(in.getShort() - left, height, left, top);
    }

    static ByteBuffer put(ByteBuffer out, Region region) {
        return out.putShort((short) region.y())
                .putShort((short) region.x())
                .putShort((short) (region.y() + region.height()))
                .putShort((short) (region.x() + region.width()));
    }
}
