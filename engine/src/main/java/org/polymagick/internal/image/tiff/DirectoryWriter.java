package org.polymagick.internal.image.tiff;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;

/** Lays out a directory, then its long values, then the directories that it points to. */
public final class DirectoryWriter {
    private final Flavor flavor;
    private final SortedMap<Integer, Field> fields = new TreeMap<>();
    private final SortedMap<Integer, DirectoryWriter> children = new TreeMap<>();

    public DirectoryWriter(Flavor flavor) {
        this.flavor = flavor;
    }

    public void put(int tag, Field field) {
        fields.put(tag, field);
    }

    public void putShorts(int tag, long... numbers) {
        put(tag, Field.of(Field.SHORT, numbers));
    }

    public void putLong(int tag, long number) {
        put(tag, Field.of(Field.LONG, number));
    }

    /** A new directory, which the field of that tag points to. */
    public DirectoryWriter child(int tag) {
        DirectoryWriter child = new DirectoryWriter(flavor);
        children.put(tag, child);
        put(tag, Field.of(flavor.wordType(), 0));
        return child;
    }

    /** The bytes that all of it takes, which are even. */
    public long size() {
        return ownSize()
                + children.values().stream().mapToLong(DirectoryWriter::size).sum();
    }

    private long ownSize() {
        return tableSize()
                + fields.values().stream().mapToLong(this::outsideSize).sum();
    }

    private int tableSize() {
        return Field.sizeOf(flavor.countType()) + fields.size() * flavor.entryBytes() + flavor.word();
    }

    private int outsideSize(Field field) {
        int length = field.values().limit();
        return length <= flavor.word() ? 0 : length + length % 2;
    }

    /** All of it, for that place in a file and with that offset of the next page. */
    public byte[] bytes(long offset, long next) {
        Job.current().limits().checkMemory(size(), "a TIFF directory");
        if (size() > Integer.MAX_VALUE / 2) {
            throw Fault.LIMIT.error("a TIFF directory of " + (size() >> 20) + " MiB is too large");
        }
        ByteBuffer out = ByteBuffer.allocate((int) size()).order(flavor.order());
        int free = (int) ownSize();
        for (Map.Entry<Integer, DirectoryWriter> child : children.entrySet()) {
            put(child.getKey(), Field.of(flavor.wordType(), offset + free));
            byte[] bytes = child.getValue().bytes(offset + free, 0);
            out.put(free, bytes);
            free += bytes.length;
        }
        out.put(Field.of(flavor.countType(), fields.size()).bytes(flavor.order()));
        free = tableSize();
        for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            byte[] values = field.bytes(flavor.order());
            out.putShort(entry.getKey().shortValue())
                    .putShort((short) field.type())
                    .put(word(field.count()));
            if (outsideSize(field) == 0) {
                out.put(Arrays.copyOf(values, flavor.word()));
            } else {
                out.put(word(offset + free)).put(free, values);
                free += outsideSize(field);
            }
        }
        return out.put(word(next)).array();
    }

    private byte[] word(long value) {
        return Field.of(flavor.wordType(), value).bytes(flavor.order());
    }
}
