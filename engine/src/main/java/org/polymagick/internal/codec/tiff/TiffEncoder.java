package org.polymagick.internal.codec.tiff;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.jpeg.EmbeddedJpeg;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.tiff.DirectoryWriter;
import org.polymagick.internal.image.tiff.Field;
import org.polymagick.internal.image.tiff.Flavor;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.value.Endian;
import org.polymagick.value.Size;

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
        DirectoryWriter directory = describe(plan);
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
        long[] room = {Job.current().limits().memory() / 3};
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

    private DirectoryWriter describe(PagePlan plan) {
        Grid grid = plan.grid();
        DirectoryWriter directory = new DirectoryWriter(flavor);
        MetadataWriter.describe(plan.image(), directory);
        directory.putLong(Tag.WIDTH, grid.width());
        directory.putLong(Tag.HEIGHT, grid.height());
        directory.putShorts(Tag.SAMPLES_PER_PIXEL, grid.samples());
        directory.putShorts(
                Tag.BITS_PER_SAMPLE, forEachSample(grid, plan.coding().bits()));
        directory.putShorts(Tag.COMPRESSION, plan.scheme().number());
        directory.putShorts(Tag.PLANAR_CONFIGURATION, grid.planar() ? 2 : 1);
        directory.putLong(grid.tiled() ? Tag.TILE_HEIGHT : Tag.ROWS_PER_STRIP, grid.blockHeight());
        if (grid.tiled()) {
            directory.putLong(Tag.TILE_WIDTH, grid.blockWidth());
        }
        if (plan.isReversed()) {
            directory.putShorts(Tag.FILL_ORDER, 2);
        }
        if (plan.predictor() != Predictor.NONE) {
            directory.putShorts(Tag.PREDICTOR, plan.predictor().ordinal() + 1L);
        }
        if (plan.coding().format() != SampleFormat.UNSIGNED) {
            directory.putShorts(
                    Tag.SAMPLE_FORMAT,
                    forEachSample(grid, plan.coding().format().ordinal() + 1));
        }
        describeColors(plan, directory);
        return directory;
    }

    private static void describeColors(PagePlan plan, DirectoryWriter directory) {
        directory.putShorts(Tag.PHOTOMETRIC, plan.photometric());
        if (plan.image().hasAlpha()) {
            directory.putShorts(
                    Tag.EXTRA_SAMPLES,
                    plan.isAssociated() ? Photometric.ASSOCIATED_ALPHA : Photometric.UNASSOCIATED_ALPHA);
        }
        Palette palette = plan.palette();
        if (palette != null) {
            int size = 1 << plan.coding().bits();
            long[] map = new long[3 * size];
            Arrays.setAll(map, i -> i % size < palette.size() ? Rgba.channel(palette.get(i % size), i / size) : 0);
            directory.putShorts(Tag.COLOR_MAP, map);
        } else if (plan.photometric() == Photometric.YCBCR) {
            // The JPEG encoder chooses the subsampling, so it is asked with one blank line.
            byte[] trial =
                    new BlockCoder(plan).compress(new byte[3 * plan.grid().blockWidth()]);
            Size subsampling = EmbeddedJpeg.subsampling(ByteBuffer.wrap(trial));
            directory.putShorts(Tag.YCBCR_SUBSAMPLING, subsampling.width(), subsampling.height());
            directory.put(Tag.REFERENCE_BLACK_WHITE, Field.ratios(0, 255, 128, 255, 128, 255));
        }
    }

    private static long[] forEachSample(Grid grid, int value) {
        long[] values = new long[grid.samples()];
        Arrays.fill(values, value);
        return values;
    }

    private void write(byte[] bytes) {
        Bytes.write(out, bytes);
        position += bytes.length;
    }
}
