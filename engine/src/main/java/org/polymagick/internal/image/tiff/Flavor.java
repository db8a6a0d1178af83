package org.polymagick.internal.image.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** What a file's header decides: the byte order, and whether offsets have 64 bits. */
public record Flavor(ByteOrder order, boolean big) {
    private static final int CLASSIC = 42;
    private static final int BIG = 43;

    /** The flavour of a file, or null if it has no TIFF header. */
    public static @Nullable Flavor of(ByteBuffer data) {
        if (data.limit() < 4 || data.get(0) != data.get(1) || (data.get(0) != 'I' && data.get(0) != 'M')) {
            return null;
        }
        ByteOrder order = data.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int version = data.duplicate().order(order).getShort(2);
        return version == CLASSIC || version == BIG ? new Flavor(order, version == BIG) : null;
    }

    /** The bytes of an offset, and of an entry's count and value. */
    int word() {
        return big ? Long.BYTES : Integer.BYTES;
    }

    public int wordType() {
        return big ? Field.LONG8 : Field.LONG;
    }

    /** The type of the number of entries in a directory. */
    int countType() {
        return big ? Field.LONG8 : Field.SHORT;
    }

    int entryBytes() {
        return 2 * Short.BYTES + 2 * word();
    }

    int headerBytes() {
        return 2 * word();
    }

    /** A header whose first directory follows it. */
    public byte[] header() {
        ByteBuffer header = ByteBuffer.allocate(headerBytes()).order(order);
        byte mark = (byte) (order.equals(ByteOrder.BIG_ENDIAN) ? 'M' : 'I');
        header.put(mark).put(mark).putShort((short) (big ? BIG : CLASSIC));
        if (big) {
            header.putShort((short) word()).putShort((short) 0);
        }
        return header.put(Field.of(wordType(), header.limit()).bytes(order)).array();
    }
}
