package org.polymagick.internal.codec.png;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;

/**
 * An fcTL chunk (section 11.3.6.2).
 *
 * @param replaces whether the frame takes the place of what is under it, or is drawn over that
 */
record FrameControl(Region area, Delay delay, Dispose dispose, boolean replaces) {
    static final int BYTES = 26;

    private static final List<Dispose> DISPOSALS = List.of(Dispose.NONE, Dispose.BACKGROUND, Dispose.PREVIOUS);

    /** A time of {@code count} parts of a second that has {@code perSecond} of them. */
    record Delay(int count, int perSecond) {
        double ticks() {
            return 100.0 * count / perSecond;
        }
    }

    /** The control in a body of full length, or null if it holds impossible values. */
    static @Nullable FrameControl parse(ByteBuffer body) {
        Region area = new Region(body.getInt(4), body.getInt(8), body.getInt(12), body.getInt(16));
        int dispose = Byte.toUnsignedInt(body.get(24));
        int blend = Byte.toUnsignedInt(body.get(25));
        if (area.isEmpty() || dispose >= DISPOSALS.size() || blend > 1) {
            return null;
        }
        Delay delay = new Delay(body.getChar(20), body.getChar(22) == 0 ? 100 : body.getChar(22));
        return new FrameControl(area, delay, DISPOSALS.get(dispose), blend == 0);
    }

    byte[] body(int sequence) {
        return ByteBuffer.allocate(BYTES)
                .put(ChunkWriter.ints(sequence, area.width(), area.height(), area.x(), area.y()))
                .putChar((char) delay.count())
                .putChar((char) delay.perSecond())
                .put(ChunkWriter.bytes(DISPOSALS.indexOf(dispose), replaces ? 0 : 1))
                .array();
    }
}
