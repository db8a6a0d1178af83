package org.polymagick.internal.codec.tiff;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.tiff.Directory;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Size;

/** What a page's samples mean: which of them become an image's channels, and how. */
final class Photometry {
    private static final int MOST_MAPPED_BITS = 8;
    private static final int MOST_INDEX_BITS = 16;

    private final Page page;
    private final int kind;

    /** The samples of a pixel that give its colour. */
    private final int stored;

    /** The sample that is alpha, or -1. */
    private final int alpha;

    private final boolean associated;
    private final Shape shape;

    Photometry(Page page) {
        this.page = page;
        this.kind = JpegExpander.convertsColor(page) ? Photometric.RGB : page.photometric();
        this.stored = storedColors();
        int samples = page.grid().samples();
        if (samples < stored) {
            throw Fault.CORRUPT.error("the TIFF file has " + samples + " samples in a pixel, but needs " + stored);
        }
        // Extra samples of no stated kind are saved selections or spot colours. With no field at all, one is alpha.
        this.alpha = IntStream.range(stored, samples)
                .filter(sample -> extraKind(sample) != 0)
                .findFirst()
                .orElse(-1);
        this.associated = alpha >= 0 && extraKind(alpha) == Photometric.ASSOCIATED_ALPHA;
        int colors = kind == Photometric.PALETTE ? 3 : stored;
        this.shape = new Shape(page.grid().width(), page.grid().height(), colors, alpha >= 0, type());
    }

    private long extraKind(int sample) {
        int unstated = page.grid().samples() == stored + 1 ? Photometric.UNASSOCIATED_ALPHA : 0;
        return page.directory().integer(Tag.EXTRA_SAMPLES, sample - stored, unstated);
    }

    private int storedColors() {
        if (page.scheme().isJpeg() && (page.grid().stride() == 2 || page.grid().stride() > 4)) {
            throw Page.unsupported("JPEG compression of " + page.grid().stride() + " channels");
        }
        int colors = page.grid().samples() - page.directory().count(Tag.EXTRA_SAMPLES);
        return switch (kind) {
            case Photometric.MIN_IS_WHITE, Photometric.MIN_IS_BLACK, Photometric.MASK -> 1;
            case Photometric.RGB -> page.grid().samples() < 3 ? 1 : 3;
            case Photometric.CIE_LAB, Photometric.ICC_LAB -> colors == 1 ? 1 : 3;
            case Photometric.PALETTE -> checkPalette();
            case Photometric.YCBCR -> checkYcbcr();
            case Photometric.SEPARATED -> {
                if (page.directory().integer(Tag.INK_SET, 1) != 1 || page.grid().samples() < 4) {
                    throw Page.unsupported("inks other than CMYK");
                }
                yield 4;
            }
            case Photometric.ITU_LAB -> throw Page.unsupported("ITU Lab colours");
            case Photometric.LOG_L, Photometric.LOG_LUV -> throw Page.unsupported("LogLuv colours");
            default -> throw Page.unsupported("photometric interpretation " + kind);
        };
    }

    private int checkPalette() {
        Coding coding = page.coding();
        if (coding.bits() > MOST_INDEX_BITS || coding.format() != SampleFormat.UNSIGNED) {
            throw Page.unsupported("a palette of " + coding.format().keyword() + " " + coding.bits() + "-bit indexes");
        } else if (page.directory().count(Tag.COLOR_MAP) < 3) {
            throw Fault.CORRUPT.error("the TIFF file lacks its palette");
        }
        return 1;
    }

    private int checkYcbcr() {
        Grid grid = page.grid();
        boolean plain = grid.stride() == 3 && page.coding().bits() == Byte.SIZE && page.predictor() == Predictor.NONE;
        if (!page.subsampling().equals(new Size(1, 1)) && !plain) {
            throw Page.unsupported("subsampled YCbCr that is planar, predicted or not of 3 x 8 bits");
        }
        return 3;
    }

    private SampleType type() {
        SampleType type = page.coding().type();
        if (kind == Photometric.PALETTE) {
            boolean bytes = Arrays.stream(map()).allMatch(level -> level % 0x101 == 0);
            type = bytes && (alpha < 0 || type == SampleType.BYTE) ? SampleType.BYTE : SampleType.SHORT;
        }
        return associated || isLab() ? type.widest(SampleType.SHORT) : type;
    }

    /** The palette's reds, greens and blues. Old writers give them 8 bits in place of 16. */
    private int[] map() {
        Directory directory = page.directory();
        int[] map = new int[Math.min(directory.count(Tag.COLOR_MAP), 3 << MOST_INDEX_BITS)];
        Arrays.setAll(map, i -> (int) directory.integer(Tag.COLOR_MAP, i, 0) & 0xFFFF);
        boolean narrow = Arrays.stream(map).allMatch(level -> level <= 0xFF);
        return narrow ? Arrays.stream(map).map(level -> level * 0x101).toArray() : map;
    }

    private boolean isLab() {
        return kind == Photometric.CIE_LAB || kind == Photometric.ICC_LAB;
    }

    Shape shape() {
        return shape;
    }

    /** The sample that is read into that channel, or -1. */
    int sampleOf(int channel) {
        return channel == shape.colors() ? alpha : channel < stored ? channel : -1;
    }

    /** Whether the channels are all the samples, unchanged. */
    boolean isAsStored() {
        return page.grid().samples() == stored && isPlain();
    }

    private boolean isPlain() {
        return kind == Photometric.MIN_IS_BLACK || kind == Photometric.RGB || kind == Photometric.SEPARATED;
    }

    /** The pixels with their colour space, depth and colour map. */
    Image image(Pixels pixels) {
        Image image = Image.of(pixels);
        int bits = page.coding().bits();
        if (kind != Photometric.PALETTE) {
            return (isLab() && stored == 3 ? image.withPixels(pixels, Colorspace.LAB) : image)
                    .with(Keys.DEPTH, Math.min(bits, Integer.SIZE));
        }
        int[] map = map();
        int size = map.length / 3;
        List<Color> colors = IntStream.range(0, bits > MOST_MAPPED_BITS ? 0 : Math.min(size, 1 << bits))
                .mapToObj(i -> Rgba.toColor(Rgba.of(map[i], map[size + i], map[2 * size + i], 0xFFFF)))
                .toList();
        return image.with(Keys.DEPTH, Math.max(bits, Byte.SIZE))
                .with(Keys.COLORMAP, colors.isEmpty() || alpha >= 0 ? null : colors);
    }

    /** Turns rows of samples into rows of channels, in place. */
    Consumer<float[][]> open() {
        Consumer<float[][]> colors = colors();
        if (isPlain() && !associated) {
            return colors;
        }
        return row -> {
            colors.accept(row);
            if (associated) {
                Premultiplied.undo(row, shape);
            }
            for (int c = 0; c < shape.colors(); c++) {
                Samples.round(row[c], shape.width(), shape.type());
            }
        };
    }

    private Consumer<float[][]> colors() {
        return switch (kind) {
            case Photometric.MIN_IS_WHITE -> row -> invert(row[0]);
            case Photometric.PALETTE -> {
                int[] map = map();
                yield row -> lookUp(map, row);
            }
            case Photometric.YCBCR -> new Ycbcr(page)::toRgb;
            case Photometric.CIE_LAB, Photometric.ICC_LAB ->
                row -> new Lab(page.coding(), kind == Photometric.CIE_LAB).toImage(row, stored, shape.width());
            default -> row -> {};
        };
    }

    private void invert(float[] samples) {
        for (int x = 0; x < shape.width(); x++) {
            samples[x] = 1 - samples[x];
        }
    }

    private void lookUp(int[] map, float[][] row) {
        int size = map.length / 3;
        float top = (float) page.coding().top();
        for (int x = 0; x < shape.width(); x++) {
            int index = Math.min(size - 1, (int) (row[0][x] * top + 0.5f));
            for (int c = 0; c < 3; c++) {
                row[c][x] = Samples.ofShort(map[c * size + index]);
            }
        }
    }
}
