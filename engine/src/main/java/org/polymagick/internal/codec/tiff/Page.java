package org.polymagick.internal.codec.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.polymagick.internal.image.tiff.Directory;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.value.MagickException;
import org.polymagick.value.Size;

/**
 * Where and how one directory's samples are stored.
 *
 * @param reduction by how much the grid is smaller than the stored one, which only JPEG blocks allow
 */
record Page(
        ByteBuffer data,
        Directory directory,
        Grid grid,
        Coding coding,
        Scheme scheme,
        Predictor predictor,
        int reduction) {

    private static final int MOST_SAMPLES = 1024;

    /** What an expander takes besides its lines. */
    private static final int EXPANDER_BYTES = 1 << 16;

    static Page of(ByteBuffer data, Directory directory, ByteOrder order) {
        Scheme scheme = Scheme.of(directory.integer(Tag.COMPRESSION, 1));
        Grid grid = gridOf(directory);
        Coding coding = codingOf(directory, grid, order);
        int fixedBits = scheme.isJpeg() ? Byte.SIZE : scheme.isFax() ? 1 : coding.bits();
        if (coding.bits() != fixedBits || (scheme.isFax() && grid.stride() > 1)) {
            throw unsupported(scheme.compression().keyword() + " compression of " + grid.samples() + " x "
                    + coding.bits() + " bits in a pixel");
        } else if (grid.lineBytes(coding) > Grid.LONGEST_LINE || grid.count() > Integer.MAX_VALUE) {
            throw Fault.LIMIT.error("the TIFF file's strips or tiles are too wide or too many");
        }
        long laneBytes = 2 * grid.lineBytes(coding) + (scheme == Scheme.NONE ? 0 : EXPANDER_BYTES);
        Job.current().limits().checkMemory(grid.lanes() * laneBytes, "a row of TIFF strips or tiles");
        return new Page(data, directory, grid, coding, scheme, predictorOf(directory, scheme, coding), 1);
    }

    Page reducedBy(int factor) {
        return new Page(data, directory, grid.reducedBy(factor), coding, scheme, predictor, factor);
    }

    static MagickException unsupported(String what) {
        return Fault.UNSUPPORTED.error("TIFF with " + what + " is not supported");
    }

    private static Grid gridOf(Directory directory) {
        int width = directory.integer(Tag.WIDTH, 0);
        int height = directory.integer(Tag.HEIGHT, 0);
        int samples = directory.integer(Tag.SAMPLES_PER_PIXEL, Math.max(1, directory.count(Tag.BITS_PER_SAMPLE)));
        if (width == 0 || height == 0 || samples == 0 || samples > MOST_SAMPLES) {
            throw Fault.CORRUPT.error(
                    "the TIFF file states " + width + "x" + height + " pixels of " + samples + " samples");
        }
        Job.current().limits().checkSize(width, height);
        boolean planar = samples > 1 && directory.integer(Tag.PLANAR_CONFIGURATION, 1) == 2;
        int tileWidth = directory.integer(Tag.TILE_WIDTH, 0);
        int tileHeight = directory.integer(Tag.TILE_HEIGHT, 0);
        if (tileWidth > 0 && tileHeight > 0) {
            Job.current().limits().checkSize(tileWidth, tileHeight);
            return new Grid(width, height, tileWidth, tileHeight, true, samples, planar);
        }
        int rows = directory.integer(Tag.ROWS_PER_STRIP, 0);
        return new Grid(width, height, width, rows == 0 ? height : Math.min(rows, height), false, samples, planar);
    }

    private static Coding codingOf(Directory directory, Grid grid, ByteOrder order) {
        int bits = directory.integer(Tag.BITS_PER_SAMPLE, 1);
        for (int i = 1; i < grid.samples(); i++) {
            if (directory.integer(Tag.BITS_PER_SAMPLE, i, bits) != bits) {
                throw unsupported("channels of different depths");
            }
        }
        SampleFormat format =
                switch (directory.integer(Tag.SAMPLE_FORMAT, 1)) {
                    case 2 -> SampleFormat.SIGNED;
                    case 3 -> SampleFormat.FLOATING_POINT;
                    case 5, 6 -> throw unsupported("complex samples");
                    default -> SampleFormat.UNSIGNED;
                };
        Coding coding = new Coding(bits, format, order);
        if (!coding.isKnown()) {
            throw unsupported(format.keyword() + " samples of " + bits + " bits");
        }
        return coding;
    }

    private static Predictor predictorOf(Directory directory, Scheme scheme, Coding coding) {
        int number = scheme.takesPredictor() ? Math.max(1, directory.integer(Tag.PREDICTOR, 1)) : 1;
        if (number > Predictor.values().length || !Predictor.values()[number - 1].suits(coding)) {
            throw unsupported("predictor " + number + " on samples of " + coding.bits() + " bits");
        }
        return Predictor.values()[number - 1];
    }

    /** The field is required, but fax software and old scanners leave it out. */
    int photometric() {
        int colored = scheme == Scheme.OLD_JPEG ? Photometric.YCBCR : Photometric.RGB;
        int gray = coding.bits() == 1 ? Photometric.MIN_IS_WHITE : Photometric.MIN_IS_BLACK;
        int plain = directory.has(Tag.COLOR_MAP) ? Photometric.PALETTE : gray;
        int stated = directory.integer(Tag.PHOTOMETRIC, grid.samples() >= 3 ? colored : plain);
        return stated == Photometric.YCBCR && grid.samples() == 1 ? Photometric.MIN_IS_BLACK : stated;
    }

    /** How many pixels across and down share one sample of colour. */
    Size subsampling() {
        if (photometric() != Photometric.YCBCR) {
            return new Size(1, 1);
        }
        long across = directory.integer(Tag.YCBCR_SUBSAMPLING, 0, 2);
        long down = directory.integer(Tag.YCBCR_SUBSAMPLING, 1, 2);
        if (Math.min(across, down) < 1 || Math.max(across, down) > 4) {
            throw Fault.CORRUPT.error("the TIFF file states a subsampling of " + across + "x" + down);
        }
        return new Size((int) across, (int) down);
    }

    boolean isSubsampled() {
        return !scheme.isJpeg() && !subsampling().equals(new Size(1, 1));
    }

    /** Whether bits run from the lowest of each byte. */
    boolean isReversed() {
        return directory.integer(Tag.FILL_ORDER, 1) == 2;
    }

    int lineBytes() {
        return (int) grid.lineBytes(coding);
    }

    /** The blocks that the directory gives a place for. */
    int listedBlocks() {
        return (int) Math.min(grid.count(), directory.count(offsetsTag()));
    }

    /** Where a block starts. It is 0 for one that a sparse file leaves out, and the file's end if none is listed. */
    long offset(int index) {
        return directory.integer(offsetsTag(), index, data.limit());
    }

    private int offsetsTag() {
        return directory.has(Tag.TILE_OFFSETS) ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS;
    }

    /** The bytes that a block should have. Writers get that wrong, so for plain samples it is worked out. */
    long length(int index) {
        if (scheme == Scheme.NONE && !isSubsampled()) {
            return (long) lineBytes() * grid.rowsOf(index / grid.across() % grid.down());
        }
        int tag = directory.has(Tag.TILE_BYTE_COUNTS) ? Tag.TILE_BYTE_COUNTS : Tag.STRIP_BYTE_COUNTS;
        long stated = directory.integer(tag, index, 0);
        return stated > 0 ? stated : Math.max(1, data.limit() - offset(index));
    }

    boolean isCutOff(int index) {
        return offset(index) != 0 && offset(index) + length(index) > data.limit();
    }

    /** As much of a block as the file holds. */
    ByteBuffer block(int index) {
        return bytes(offset(index), offset(index) == 0 ? 0 : length(index));
    }

    /** As many of those bytes as the file holds. */
    ByteBuffer bytes(long offset, long length) {
        int start = (int) Math.min(offset, data.limit());
        return data.slice(start, (int) Math.min(length, data.limit() - start));
    }
}
