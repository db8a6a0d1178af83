package org.polymagick.internal.codec.png;

import java.nio.ByteBuffer;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;

/**
 * The IHDR chunk.
 *
 * @param depth the bits in each sample or index
 */
record Header(int width, int height, int depth, ColorType type, boolean interlaced) {
    private static final int BYTES = 13;
    private static final int INTRAPIXEL_FILTER = 64;

    static Header parse(Chunk chunk) {
        ByteBuffer body = chunk.body();
        if (body.limit() != BYTES || !chunk.isIntact()) {
            throw Fault.CORRUPT.error("the PNG header is " + (body.limit() < BYTES ? "truncated" : "damaged"));
        }
        long width = Integer.toUnsignedLong(body.getInt(0));
        long height = Integer.toUnsignedLong(body.getInt(4));
        if (width == 0 || height == 0) {
            throw Fault.CORRUPT.error("the PNG header gives a size of " + width + "x" + height);
        }
        Job.current().limits().checkSize(width, height);
        int depth = Byte.toUnsignedInt(body.get(8));
        ColorType type = ColorType.of(Byte.toUnsignedInt(body.get(9)));
        if (!type.allows(depth)) {
            throw Fault.CORRUPT.error("PNG colour type " + type.code + " cannot have " + depth + " bits a sample");
        }
        if (body.get(11) == INTRAPIXEL_FILTER) {
            throw Fault.UNSUPPORTED.error("MNG's intrapixel differencing, filter method 64, is not supported");
        } else if (body.get(10) != 0 || body.get(11) != 0 || (body.get(12) & ~1) != 0) {
            throw Fault.CORRUPT.error("the PNG header names an unknown compression, filter or interlace method");
        }
        return new Header((int) width, (int) height, depth, type, body.get(12) == 1);
    }

    Header withSize(int newWidth, int newHeight) {
        return new Header(newWidth, newHeight, depth, type, interlaced);
    }

    /** The largest sample or index. */
    int maximum() {
        return (1 << depth) - 1;
    }

    /** How far back a filter looks for the byte to the left. */
    int pixelBytes() {
        return Math.max(1, type.samples * depth / 8);
    }

    /** The bytes in a scanline of that many pixels, without its filter byte. */
    int lineBytes(int pixels) {
        return Math.toIntExact(((long) pixels * type.samples * depth + 7) / 8);
    }
}
