package org.polymagick.internal.image.tiff;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Parses the directories of a TIFF file or an EXIF block. Values stay where they are. */
public final class DirectoryReader {
    /** Pages may share their EXIF directory, so entries are sometimes read more than once. */
    private static final int REREADING = 64;

    private final ByteBuffer data;
    private final Flavor flavor;

    /** Directories that overlap could otherwise take time out of all proportion to the file. */
    private long entriesLeft;

    public DirectoryReader(ByteBuffer data, Flavor flavor) {
        this.data = data;
        this.flavor = flavor;
        this.entriesLeft = (long) REREADING * data.limit() / flavor.entryBytes();
    }

    /** Where the first directory lies, or 0. */
    public long first() {
        return integer(flavor.word(), flavor.wordType());
    }

    /** The directory that a field of another points to, or null. */
    public @Nullable Directory child(Directory parent, int tag, int index) {
        return at(parent.integer(tag, index, 0));
    }

    /** The directory at that offset, or null if none can lie there. */
    public @Nullable Directory at(long offset) {
        long first = offset + Field.sizeOf(flavor.countType());
        if (offset < flavor.headerBytes() || first + flavor.entryBytes() > data.limit() || entriesLeft < 0) {
            return null;
        }
        long stated = integer(offset, flavor.countType());
        long count = Math.min(stated, (data.limit() - first) / flavor.entryBytes());
        entriesLeft -= count;
        Map<Integer, Field> fields = new TreeMap<>();
        boolean cutOff = count < stated;
        for (long i = 0; i < count; i++) {
            cutOff |= !readEntry(first + i * flavor.entryBytes(), fields);
        }
        return new Directory(fields, integer(first + stated * flavor.entryBytes(), flavor.wordType()), cutOff);
    }

    /** Says whether the values lie inside the file. An entry of an unknown type, or without a place, is skipped. */
    private boolean readEntry(long entry, Map<Integer, Field> fields) {
        int type = (int) integer(entry + 2, Field.SHORT);
        long length = Field.sizeOf(type) * integer(entry + 4, flavor.wordType());
        long value = entry + 4 + flavor.word();
        long start = length <= flavor.word() ? value : integer(value, flavor.wordType());
        if (start + length > data.limit()) {
            return false;
        } else if (length > 0 && start >= flavor.headerBytes()) {
            fields.putIfAbsent((int) integer(entry, Field.SHORT), field(type, start, length));
        }
        return true;
    }

    private long integer(long at, int type) {
        return at + Field.sizeOf(type) > data.limit()
                ? 0
                : field(type, at, Field.sizeOf(type)).integer(0);
    }

    private Field field(int type, long at, long length) {
        return new Field(type, data.slice((int) at, (int) length).order(flavor.order()));
    }
}
