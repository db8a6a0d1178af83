package org.polymagick.internal.codec.psd;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;

/**
 * The start of a file.
 *
 * @param large whether it is PSB, in which some lengths have twice the bytes
 */
record Header(boolean large, int channels, int width, int height, int depth, Mode mode) {
    private static final String SIGNATURE = "8BPS";
    private static final int RESERVED_BYTES = 6;
    private static final int BYTES = 26;
    private static final int MOST_CHANNELS = 56;

    static Header read(Cursor in) {
        String signature = in.key();
        int version = in.int16();
        in.skip(RESERVED_BYTES);
        int channels = in.int16();
        int height = in.int32();
        int width = in.int32();
        int depth = in.int16();
        int number = in.int16();
        if (!signature.equals(SIGNATURE)) {
            throw Fault.CORRUPT.error("not a PSD file: it does not start with 8BPS");
        } else if (in.isOverrun()) {
            throw Fault.CORRUPT.error("the PSD file is truncated in its header");
        } else if (version != 1 && version != 2) {
            throw Fault.UNSUPPORTED.error("version " + version + " of PSD is not supported");
        }
        Mode mode = Mode.of(number);
        boolean deep = (depth == Short.SIZE || depth == Float.SIZE) && mode != Mode.INDEXED;
        boolean fitting = mode == Mode.BITMAP ? depth == 1 : depth == Byte.SIZE || deep;
        if (width < 1 || height < 1 || channels < mode.channels() || channels > MOST_CHANNELS || !fitting) {
            throw Fault.CORRUPT.error("the PSD file states " + width + "x" + height + " pixels of " + channels + " x "
                    + depth + " bits in mode " + number);
        }
        Job.current().limits().checkSize(width, height);
        return new Header(version == 2, channels, width, height, depth, mode);
    }

    byte[] bytes() {
        return ByteBuffer.allocate(BYTES)
                .put(SIGNATURE.getBytes(StandardCharsets.US_ASCII))
                .putShort((short) (large ? 2 : 1))
                .put(new byte[RESERVED_BYTES])
                .putShort((short) channels)
                .putInt(height)
                .putInt(width)
                .putShort((short) depth)
                .putShort((short) mode.number())
                .array();
    }

    /** The bytes in the length of the layers' section, and of each of their channels. */
    int lengthBytes() {
        return large ? Long.BYTES : Integer.BYTES;
    }

    /** The bytes in the length of a packed row. */
    int countBytes() {
        return lengthBytes() / 2;
    }

    int lineBytes(int pixels) {
        return (int) (((long) pixels * depth + 7) / 8);
    }

    SampleType type() {
        return depth == Float.SIZE ? SampleType.FLOAT : depth == Short.SIZE ? SampleType.SHORT : SampleType.BYTE;
    }

    /** The stored level at which Lab's a and b are 0, where 1 is the greatest. */
    float neutral() {
        return depth == Byte.SIZE ? Samples.ofByte(0x80) : Samples.ofShort(0x8000);
    }
}
