package org.polymagick.internal.codec.jpeg;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The kinds of segment that hold metadata, each known by its marker and by how its payload starts. */
enum Segment {
    JFIF(Marker.APP0, "JFIF\0"),
    EXIF(Marker.APP0 + 1, "Exif\0\0"),
    XMP(Marker.APP0 + 1, "http://ns.adobe.com/xap/1.0/\0"),
    EXTENDED_XMP(Marker.APP0 + 1, "http://ns.adobe.com/xmp/extension/\0"),
    ICC(Marker.APP0 + 2, "ICC_PROFILE\0"),
    PHOTOSHOP(Marker.APP0 + 13, "Photoshop 3.0\0"),
    ADOBE(Marker.APP0 + 14, "Adobe"),
    COMMENT(Marker.COM, "");

    private final int marker;
    private final String signature;

    Segment(int marker, String signature) {
        this.marker = marker;
        this.signature = signature;
    }

    int marker() {
        return marker;
    }

    byte[] signature() {
        return signature.getBytes(StandardCharsets.US_ASCII);
    }

    /** The most bytes that fit after the signature. */
    int capacity() {
        return Marker.MOST_PAYLOAD - signature.length();
    }

    /** What follows the signature, or null if the segment is of another kind. */
    @Nullable
    ByteBuffer body(int code, ByteBuffer payload) {
        int length = signature.length();
        if (code != marker || payload.limit() < length) {
            return null;
        }
        // The second zero after "Exif" is only padding, and some cameras write 0xFF there.
        int compared = this == EXIF ? length - 1 : length;
        return payload.slice(0, compared).equals(ByteBuffer.wrap(signature(), 0, compared))
                ? payload.slice(length, payload.limit() - length)
                : null;
    }
}
