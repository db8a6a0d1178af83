package org.polymagick.internal.codec.tiff;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.fax.FaxEncoder;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.statistics.ImageTypes;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;
import org.polymagick.value.Endian;
import org.polymagick.value.Geometry;
import org.polymagick.value.ImageType;
import org.polymagick.value.Interlace;
import org.polymagick.value.Size;

/**
 * How one image is to be stored, as its attributes say.
 *
 * @param image the image in a colour space that the scheme can hold
 * @param palette its colours, if indexes are stored
 */
record PagePlan(
        Image image,
        Scheme scheme,
        Coding coding,
        Predictor predictor,
        Grid grid,
        @Nullable Palette palette) {
    /** Large enough to compress as well as a whole image, and small enough for every thread to have some. */
    private static final int STRIP_BYTES = 1 << 18;

    /** Each JPEG strip repeats the tables. */
    private static final int JPEG_STRIP_BYTES = 1 << 20;

    private static final int LARGEST_BLOCK = 1 << 30;

    static PagePlan of(Image frame, ByteOrder order) {
        Scheme scheme = schemeOf(frame);
        Image image = fitted(frame, scheme);
        SampleFormat format = formatOf(image, scheme);
        Palette palette = scheme.isJpeg() || format != SampleFormat.UNSIGNED ? null : paletteOf(image);
        int bits = palette != null ? indexBits(palette) : bitsOf(image, scheme, format);
        Coding coding = new Coding(bits, format, order);
        Grid grid = gridOf(
                image, scheme, coding, palette != null ? 1 : image.shape().channels());
        long lineBytes = grid.lineBytes(coding);
        Job.current().limits().checkSize(grid.blockWidth(), grid.blockHeight());
        Job.current().limits().checkMemory(3 * lineBytes * grid.blockHeight() * grid.lanes(), "a row of TIFF blocks");
        if (lineBytes > Grid.LONGEST_LINE || lineBytes * grid.blockHeight() > LARGEST_BLOCK) {
            throw Fault.LIMIT.error("a TIFF strip or tile may have 1 GiB; set a smaller tiff:rows-per-strip");
        }
        return new PagePlan(image, scheme, coding, predictorOf(image, scheme, coding, palette != null), grid, palette);
    }

    /** Unless one is asked for, the source's compression is kept where it loses nothing. */
    private static Scheme schemeOf(Image image) {
        Compression asked = image.find(Keys.COMPRESSION);
        Compression source = image.get(Keys.SOURCE_COMPRESSION);
        return asked != null
                ? Scheme.of(asked)
                : switch (source) {
                    case RLE, LZW, ZIP -> Scheme.of(source);
                    case FAX, GROUP4 -> isStillBilevel(image) ? Scheme.of(source) : Scheme.LZW;
                    default -> Scheme.NONE;
                };
    }

    private static boolean isStillBilevel(Image image) {
        return image.get(Keys.DEPTH) == 1 && ImageTypes.of(image) == ImageType.BILEVEL;
    }

    private static Image fitted(Image image, Scheme scheme) {
        if (scheme.isFax()) {
            return FaxEncoder.onPaper(image);
        }
        return switch (image.colorspace()) {
            case SRGB, GRAY, CMYK -> image;
            case LAB -> scheme.isJpeg() ? Layouts.inSpace(image, Colorspace.SRGB) : image;
            default -> Layouts.inSpace(image, image.shape().colors() == 1 ? Colorspace.GRAY : Colorspace.SRGB);
        };
    }

    private static SampleFormat formatOf(Image image, Scheme scheme) {
        SampleFormat asked = image.find(TiffSettings.SAMPLE_FORMAT);
        boolean fixed = scheme.isJpeg() || scheme.isFax();
        if (asked != null && asked != SampleFormat.UNSIGNED && fixed) {
            throw Fault.OPTION.error("TIFF's " + scheme.compression().keyword() + " compression cannot hold "
                    + asked.keyword() + " samples; use LZW or Zip");
        }
        boolean floats = !fixed && image.shape().type() == SampleType.FLOAT && image.get(Keys.DEPTH) > Short.SIZE;
        return asked != null ? asked : floats ? SampleFormat.FLOATING_POINT : SampleFormat.UNSIGNED;
    }

    private static @Nullable Palette paletteOf(Image image) {
        boolean mapped = image.find(Keys.COLORMAP) != null
                && image.colorspace() == Colorspace.SRGB
                && !image.hasAlpha()
                && image.get(Keys.DEPTH) <= Byte.SIZE
                && image.get(Keys.TYPE) != ImageType.TRUE_COLOR;
        return mapped ? Palette.exact(List.of(image.pixels()), 1 << Byte.SIZE, SampleType.SHORT) : null;
    }

    /** Baseline readers know indexes of 4 and 8 bits. */
    private static int indexBits(Palette palette) {
        return palette.bits() <= 4 ? 4 : Byte.SIZE;
    }

    private static int bitsOf(Image image, Scheme scheme, SampleFormat format) {
        int depth = image.get(Keys.DEPTH);
        if (scheme.isFax() || scheme.isJpeg()) {
            return scheme.isFax() ? 1 : Byte.SIZE;
        } else if (format == SampleFormat.FLOATING_POINT) {
            return depth == Short.SIZE ? Short.SIZE : Float.SIZE;
        }
        int bits = image.get(Keys.TYPE) == ImageType.BILEVEL ? 1 : depth;
        // A scan of one bit that has been resized still has that depth, but now has greys.
        return bits >= Byte.SIZE || fits(image.pixels(), bits) ? bits : Math.max(depth, Byte.SIZE);
    }

    private static boolean fits(Pixels pixels, int bits) {
        int top = (1 << bits) - 1;
        return Rows.all(pixels, row -> Arrays.stream(row).allMatch(samples -> onSteps(samples, top)));
    }

    /** Whether every sample is within half an 8-bit level of one of that many steps. */
    private static boolean onSteps(float[] samples, int steps) {
        for (float sample : samples) {
            if (Math.abs(sample * steps - Math.rint(sample * steps)) * 510 > steps) {
                return false;
            }
        }
        return true;
    }

    private static Grid gridOf(Image image, Scheme scheme, Coding coding, int samples) {
        // JPEG codes grey or three colours; anything else is a grey stream for each channel.
        boolean planar =
                samples > 1 && (image.find(Keys.INTERLACE) == Interlace.PLANE || (scheme.isJpeg() && samples != 3));
        int width = image.width();
        int height = image.height();
        Geometry tiles = image.find(TiffSettings.TILE_GEOMETRY);
        Integer asked = image.find(TiffSettings.ROWS_PER_STRIP);
        if (tiles != null && asked != null) {
            throw Fault.OPTION.error("a TIFF has tiles or strips: set tiff:tile-geometry or tiff:rows-per-strip");
        } else if (tiles != null) {
            Size tile = TiffSettings.tileOf(tiles);
            return new Grid(width, height, tile.width(), tile.height(), true, samples, planar);
        }
        long fitting = (scheme.isJpeg() ? JPEG_STRIP_BYTES : STRIP_BYTES) / coding.bytes((long) width * samples);
        // Fax software expects a page in one strip.
        long rows = asked != null ? asked : scheme.isFax() ? height : Math.max(1, fitting);
        int unit = scheme.isJpeg() ? TiffSettings.BLOCK_UNIT : 1;
        return new Grid(
                width, height, width, (int) Math.min(height, (rows + unit - 1) / unit * unit), false, samples, planar);
    }

    private static Predictor predictorOf(Image image, Scheme scheme, Coding coding, boolean indexed) {
        Integer asked = image.find(TiffSettings.PREDICTOR);
        if (asked == null) {
            Predictor best = coding.isFloat() ? Predictor.FLOATING_POINT : Predictor.HORIZONTAL;
            return scheme.takesPredictor() && !indexed && best.suits(coding) ? best : Predictor.NONE;
        }
        Predictor predictor = Predictor.values()[asked - 1];
        if (predictor != Predictor.NONE && !(scheme.takesPredictor() && predictor.suits(coding))) {
            throw Fault.OPTION.error("tiff:predictor " + asked + " needs LZW or Zip compression, and "
                    + (predictor == Predictor.HORIZONTAL ? "a depth of 8, 16 or 32" : "floating-point samples"));
        }
        return predictor;
    }

    int photometric() {
        return switch (image.colorspace()) {
            case GRAY -> scheme.isFax() ? Photometric.MIN_IS_WHITE : Photometric.MIN_IS_BLACK;
            case CMYK -> Photometric.SEPARATED;
            case LAB -> Photometric.CIE_LAB;
            default ->
                palette != null
                        ? Photometric.PALETTE
                        : scheme.isJpeg() && !grid.planar() ? Photometric.YCBCR : Photometric.RGB;
        };
    }

    boolean isAssociated() {
        return image.hasAlpha() && image.get(TiffSettings.ALPHA) == TiffSettings.Association.ASSOCIATED;
    }

    boolean isReversed() {
        return image.get(TiffSettings.FILL_ORDER) == Endian.LSB && !scheme.isJpeg();
    }
}
