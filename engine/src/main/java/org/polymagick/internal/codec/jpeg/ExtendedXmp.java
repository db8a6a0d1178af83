package org.polymagick.internal.codec.jpeg;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.image.Xmp;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;

/**
 * XMP that is too long for a segment (XMP part 3, section 1.1.3.1). The packet names the digest of a second one, each of
 * whose parts starts with that digest, the whole length and its own offset.
 */
final class ExtendedXmp {
    private static final int DIGEST_BYTES = 32;
    private static final int HEAD_BYTES = DIGEST_BYTES + 2 * Integer.BYTES;

    private ExtendedXmp() {}

    /** The packet with its extension in it. If that is incomplete, a warning and the packet alone. */
    static byte[] joined(byte[] packet, List<ByteBuffer> segments) {
        String digest = Xmp.extensionOf(packet);
        if (digest == null) {
            return packet;
        }
        ByteBuffer wanted = ByteBuffer.wrap(digest.getBytes(StandardCharsets.US_ASCII));
        Map<Integer, ByteBuffer> parts = new HashMap<>();
        int length = 0;
        for (ByteBuffer segment : segments) {
            if (segment.limit() > HEAD_BYTES && segment.slice(0, DIGEST_BYTES).equals(wanted)) {
                length = segment.getInt(DIGEST_BYTES);
                parts.put(
                        segment.getInt(DIGEST_BYTES + Integer.BYTES),
                        segment.slice(HEAD_BYTES, segment.limit() - HEAD_BYTES));
            }
        }
        ByteArrayOutputStream extension = new ByteArrayOutputStream();
        for (ByteBuffer part = parts.get(0); part != null; part = parts.get(extension.size())) {
            Job.current().limits().checkMemory(8L * extension.size(), "extended XMP");
            extension.writeBytes(Bytes.of(part));
        }
        byte[] merged = extension.size() == length ? Xmp.merged(packet, extension.toByteArray()) : null;
        if (merged == null) {
            Fault.CORRUPT.warn("the JPEG file's extended XMP is ignored: it is incomplete or damaged");
        }
        return merged != null ? merged : packet;
    }

    /** The bodies of the segments that hold an extension. */
    static List<byte[]> segments(byte[] extension, String digest) {
        int capacity = Segment.EXTENDED_XMP.capacity() - HEAD_BYTES;
        List<byte[]> segments = new ArrayList<>();
        for (int offset = 0; offset < extension.length; offset += capacity) {
            int size = Math.min(capacity, extension.length - offset);
            segments.add(ByteBuffer.allocate(HEAD_BYTES + size)
                    .put(digest.getBytes(StandardCharsets.US_ASCII))
                    .putInt(extension.length)
                    .putInt(offset)
                    .put(extension, offset, size)
                    .array());
        }
        return segments;
    }
}
