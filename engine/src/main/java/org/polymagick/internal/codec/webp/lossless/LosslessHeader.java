package org.polymagick.internal.codec.webp.lossless;

import java.nio.ByteBuffer;
import org.polymagick.value.Size;

/**
 * The first five bytes of a {@code VP8L} chunk (section 3.4). Coded alpha has none.
 *
 * @param alpha whether the alpha of the pixels is meant to be used
 */
public record LosslessHeader(Size size, boolean alpha) {
    public static final int BYTES = 5;

    static final int SIDE_BITS = 14;

    private static final int SIGNATURE = 0x2F;

    public static LosslessHeader read(ByteBuffer data) {
        byte[] bytes = new byte[Math.min(BYTES, data.limit())];
        data.get(0, bytes);
        BitReader in = new BitReader(bytes, 0);
        int signature = in.read(8);
        LosslessHeader header = new LosslessHeader(new Size(1 + in.read(SIDE_BITS), 1 + in.read(SIDE_BITS)), in.flag());
        if (in.read(3) != 0 || signature != SIGNATURE || in.isExhausted()) {
            throw in.damage("its lossless picture has a wrong signature or version");
        }
        return header;
    }

    void write(BitWriter out) {
        out.write(SIGNATURE, 8);
        out.write(size.width() - 1, SIDE_BITS);
        out.write(size.height() - 1, SIDE_BITS);
        out.flag(alpha);
        out.write(0, 3);
    }
}
