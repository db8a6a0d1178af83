package org.polymagick.internal.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.polymagick.internal.image.tiff.Directory;
import org.polymagick.internal.image.tiff.DirectoryReader;
import org.polymagick.internal.image.tiff.Field;
import org.polymagick.internal.image.tiff.Flavor;

/**
 * The directories of an EXIF block, read and changed in place. Nothing ever moves, since maker notes hold offsets. A
 * directory or an entry is known by its position, and whatever is damaged is simply absent.
 */
public final class TiffBlock {
    private static final int ABSENT = -1;

    private static final int HEADER_BYTES = 8;
    private static final int ENTRY_BYTES = 12;

    private final ByteBuffer tiff;

    public TiffBlock(byte[] block) {
        tiff = ByteBuffer.wrap(block)
                .order(block.length > 0 && block[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    /** A big-endian header and a directory without entries. */
    static TiffBlock empty() {
        return new TiffBlock(new byte[] {'M', 'M', 0, 42, 0, 0, 0, 8, 0, 0, 0, 0, 0, 0});
    }

    byte[] bytes() {
        return tiff.array();
    }

    /** The directory that describes the picture. */
    public int first() {
        return tiff.limit() >= HEADER_BYTES && tiff.getShort(2) == 42 ? tiff.getInt(4) : ABSENT;
    }

    /** The directory that describes the thumbnail. */
    public int second() {
        int next = link() == ABSENT ? ABSENT : tiff.getInt(link());
        return next == first() || count(next) == ABSENT ? ABSENT : next;
    }

    void unlinkSecond() {
        if (link() != ABSENT) {
            tiff.putInt(link(), 0);
        }
    }

    private int link() {
        int at = first() + 2 + count(first()) * ENTRY_BYTES;
        return count(first()) == ABSENT || at > tiff.limit() - Integer.BYTES ? ABSENT : at;
    }

    private int count(int directory) {
        if (directory < HEADER_BYTES || directory > tiff.limit() - 2) {
            return ABSENT;
        }
        return Math.min(tiff.getChar(directory), (tiff.limit() - directory - 2) / ENTRY_BYTES);
    }

    /** The fields of a directory whose values lie within the block, by tag. Those of BigTIFF's types are left out. */
    public Map<Integer, Field> fields(int directory) {
        Directory found = new DirectoryReader(tiff, new Flavor(tiff.order(), false)).at(directory);
        Map<Integer, Field> fields = new TreeMap<>(found == null ? Map.of() : found.fields());
        fields.values().removeIf(field -> field.type() >= Field.LONG8);
        return fields;
    }

    private int entry(int directory, int tag) {
        for (int i = 0; i < count(directory); i++) {
            int at = directory + 2 + i * ENTRY_BYTES;
            if (tiff.getChar(at) == tag) {
                return at;
            }
        }
        return ABSENT;
    }

    boolean has(int directory, int tag) {
        return entry(directory, tag) != ABSENT;
    }

    /** A field's one integer, or the position that it points to. */
    public int value(int directory, int tag) {
        int entry = entry(directory, tag);
        if (entry == ABSENT) {
            return ABSENT;
        }
        return tiff.getShort(entry + 2) == Field.SHORT ? tiff.getChar(entry + 8) : tiff.getInt(entry + 8);
    }

    /** Sets a field if it is there. */
    void set(int directory, int tag, int value) {
        int entry = entry(directory, tag);
        if (entry != ABSENT && tiff.getShort(entry + 2) == Field.SHORT && value <= 0xFFFF) {
            tiff.putShort(entry + 8, (short) value);
        } else if (entry != ABSENT) {
            tiff.putShort(entry + 2, (short) Field.LONG).putInt(entry + 4, 1).putInt(entry + 8, value);
        }
    }

    private int ratioAt(int directory, int tag) {
        int entry = entry(directory, tag);
        int at = entry != ABSENT && tiff.getShort(entry + 2) == Field.RATIONAL ? tiff.getInt(entry + 8) : ABSENT;
        return at >= HEADER_BYTES && at <= tiff.limit() - 8 ? at : ABSENT;
    }

    /** The value of a rational field, or zero. */
    double ratio(int directory, int tag) {
        int at = ratioAt(directory, tag);
        return at == ABSENT || tiff.getInt(at + 4) == 0
                ? 0
                : (double) Integer.toUnsignedLong(tiff.getInt(at)) / Integer.toUnsignedLong(tiff.getInt(at + 4));
    }

    /** Sets a rational field if it is there. */
    void setRatio(int directory, int tag, double value) {
        int at = ratioAt(directory, tag);
        if (at != ABSENT && ratio(directory, tag) != value) {
            int denominator = value == Math.rint(value) ? 1 : 1000;
            tiff.putInt(at, (int) Math.rint(value * denominator)).putInt(at + 4, denominator);
        }
    }

    /** This block if its first directory has that field; else one that ends in a copy of the directory with it. */
    TiffBlock having(int tag, int type) {
        int old = first();
        int count = count(old);
        if (count == ABSENT) {
            return empty().having(tag, type);
        } else if (has(old, tag)) {
            return this;
        }
        int before = 0;
        while (before < count && tiff.getChar(old + 2 + before * ENTRY_BYTES) < tag) {
            before++;
        }
        int value = (tiff.limit() + 1) & ~1;
        int start = type == Field.RATIONAL ? value + Field.sizeOf(Field.RATIONAL) : value;
        int split = old + 2 + before * ENTRY_BYTES;
        int rest = Math.min(tiff.limit() - split, (count - before) * ENTRY_BYTES + 4);
        TiffBlock grown = new TiffBlock(Arrays.copyOf(bytes(), start + 2 + (count + 1) * ENTRY_BYTES + 4));
        grown.tiff.putInt(4, start).position(start).putShort((short) (count + 1));
        grown.tiff.put(bytes(), old + 2, before * ENTRY_BYTES);
        grown.tiff.putShort((short) tag).putShort((short) type).putInt(1).putInt(type == Field.RATIONAL ? value : 0);
        grown.tiff.put(bytes(), split, rest);
        return grown;
    }
}
