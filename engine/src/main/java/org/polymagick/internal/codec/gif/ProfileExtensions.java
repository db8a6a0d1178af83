package org.polymagick.internal.codec.gif;

import java.nio.ByteBuffer;
import org.polymagick.internal.codec.Bytes;

/** The application extensions that hold an ICC profile (ICC.1, annex B.6) and XMP (XMP part 3, section 1.1.2). */
final class ProfileExtensions {
    static final String ICC = "ICCRGBG1012";
    static final String XMP = "XMP DataXMP";

    /** A 1, the bytes from 255 down to 0, and the terminator. */
    private static final int TRAILER_BYTES = 258;

    private ProfileExtensions() {}

    /**
     * XMP is not cut into sub-blocks. A reader that takes its text for their lengths lands somewhere in this trailer,
     * from where it is led to the end.
     */
    static byte[] xmpTrailer() {
        byte[] trailer = new byte[TRAILER_BYTES];
        trailer[0] = 1;
        for (int i = 1; i < TRAILER_BYTES - 1; i++) {
            trailer[i] = (byte) (256 - i);
        }
        return trailer;
    }

    /** The packet, from the bytes after the extension's name and from what they give as sub-blocks. */
    static byte[] xmp(ByteBuffer stored, byte[] asSubBlocks) {
        int length = stored.limit() - TRAILER_BYTES;
        if (length < 0 || !stored.slice(length, TRAILER_BYTES).equals(ByteBuffer.wrap(xmpTrailer()))) {
            return asSubBlocks;
        }
        return Bytes.of(stored.slice(0, length));
    }
}
