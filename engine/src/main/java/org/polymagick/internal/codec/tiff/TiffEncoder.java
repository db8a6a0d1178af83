package org.polymagick.internal.codec.tiff;

import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.tiff.DirectoryWriter;
import org.polymagick.internal.image.tiff.Field;
import org.polymagick.internal.image.tiff.Flavor;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.value.Endian;

/**
 * Writes each page's directory before its pixels, so that a cut-off file still shows what it has. The directory lists
 * the size of every block, so compressed blocks are held until the last is known; if they outgrow their share of
 * memory, they are only measured and then made a second time.
 */
final class TiffEncoder {
    private static final long LONGEST_CLASSIC = 0xFFFF_FFFFL;
    private static final int ONE_OF_MANY_PAGES = 2;

    private final Flavor flavor;
    private final OutputStream out;
    private long position;

    private TiffEncoder(Flavor flavor, OutputStream out) {
        this.flavor = flavor;
        this.out = out;
    }

    static void encode(List<Image> frames, boolean big, OutputStream out) {
        Endian endian = frames.get(0).find(TiffSettings.ENDIAN);
        boolean high = (endian != null ? endian : frames.get(0).find(Keys.ENDIAN)) == Endian.MSB;
        Flavor flavor = new Flavor(high ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, big);
        TiffEncoder encoder = new TiffEncoder(flavor, out);
        encoder.write(flavor.header());
        for (int number = 0; number < frames.size(); number++) {
            encoder.writePage(PagePlan.of(frames.get(number), flavor.order()), number, frames.size());
        }
    }

    private void writePage(PagePlan plan, int number, int pages) {
        Grid grid = plan.grid();
        Job.current().limits().checkMemory(grid.count() * 4 * Long.BYTES, "listing a TIFF's strips or tiles");
        long[] lengths = new long[(int) grid.count()];
        List<byte[]> held = measure(plan, lengths);
        DirectoryWriter directory = new DirectoryWriter(flavor);
        MetadataWriter.describe(plan.image(), directory);
        PageFields.describe(plan, directory);
        if (pages > 1) {
            directory.putLong(Tag.SUBFILE_TYPE, ONE_OF_MANY_PAGES);
            directory.putShorts(Tag.PAGE_NUMBER, number, pages);
        }
        long end = place(grid, lengths, directory);
        boolean last = number == pages - 1;
        if (!flavor.big() && end >= LONGEST_CLASSIC) {
            throw Fault.LIMIT.error("a TIFF file cannot be larger than 4 GiB; write it as TIFF64, or compress it");
        }
        write(directory.bytes(position, last ? 0 : end + end % 2));
        if (held.isEmpty()) {
            forEachBlock(plan, this::write);
        }
        held.forEach(this::write);
        write(new byte[last ? 0 : (int) (end % 2)]);
    }

    /** Fills in the lengths in the order of writing, and returns the blocks, or none if they are not held. */
    private static List<byte[]> measure(PagePlan plan, long[] lengths) {
        Grid grid = plan.grid();
        List<byte[]> held = new ArrayList<>();
        if (plan.scheme() == Scheme.NONE) {
            Arrays.setAll(lengths, i -> grid.lineBytes(plan.coding()) * grid.rowsOf(i / grid.lanes()));
            return held;
        }
        AtomicInteger done = new AtomicInteger();
        long[] room = {Job.current().limits().workingMemory() / 3};
        forEachBlock(plan, block -> {
            lengths[done.getAndIncrement()] = block.length;
            room[0] -= block.length;
            if (room[0] >= 0) {
                held.add(block);
            } else {
                held.clear();
            }
        });
        return held;
    }

    private static void forEachBlock(PagePlan plan, Consumer<byte[]> sink) {
        plan.image().pixels().scan(plan.grid().blockHeight(), () -> new BlockCoder(plan), blocks -> {
            blocks.forEach(sink);
            return true;
        });
    }

    /** Lists the blocks, which follow the directory, and returns where they end. */
    private long place(Grid grid, long[] lengths, DirectoryWriter directory) {
        int offsetsTag = grid.tiled() ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS;
        int countsTag = grid.tiled() ? Tag.TILE_BYTE_COUNTS : Tag.STRIP_BYTE_COUNTS;
        long[] offsets = new long[lengths.length];
        long[] counts = new long[lengths.length];
        directory.put(offsetsTag, Field.of(flavor.wordType(), offsets));
        directory.put(countsTag, Field.of(flavor.wordType(), counts));
        long end = position + directory.size();
        for (int i = 0; i < lengths.length; i++) {
            int index = grid.index(i / grid.lanes(), i % grid.lanes());
            offsets[index] = end;
            counts[index] = lengths[i];
            end += lengths[i];
        }
        directory.put(offsetsTag, Field.of(flavor.wordType(), offsets));
        directory.put(countsTag, Field.of(flavor.wordType(), counts));
        return end;
    }

    private void write(byte[] bytes) {
        Bytes.write(out, bytes);
        position += bytes.length;
    }
}
