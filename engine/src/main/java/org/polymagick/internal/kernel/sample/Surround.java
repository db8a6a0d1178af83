package org.polymagick.internal.kernel.sample;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.VirtualPixel;

/** An image continued over the whole plane: each place outside shows one of its pixels, or one fixed colour. */
public final class Surround {
    /** Stands for the fixed colour, in place of a column or a row. */
    static final int FILL = -1;

    /** The first row of the 8x8 Bayer matrix, centred on 0. */
    private static final int[] DITHER = {-32, 16, -20, 28, -29, 19, -17, 31};

    private final Image image;
    private final VirtualPixel method;
    private final int width;
    private final int height;
    private final float[] fill;

    private Surround(Image image, VirtualPixel method) {
        this.image = image;
        this.method = method;
        this.width = image.width();
        this.height = image.height();
        Color color = color(image, method);
        this.fill = color == null ? new float[image.shape().channels()] : Paint.samples(color, image);
    }

    /** By the image's own {@code virtual-pixel}, and in its own channels: as suits a filter. */
    public static Surround of(Image image) {
        return of(image, image.get(Sampling.VIRTUAL_PIXEL));
    }

    /** By that method, in the image's own channels. */
    public static Surround of(Image image, VirtualPixel method) {
        return new Surround(image, method);
    }

    /** With the colour and alpha that the method's fixed colour needs: as suits an operator that brings it into view. */
    public static Surround visible(Image image, VirtualPixel method) {
        Color color = color(image, method);
        return new Surround(color == null ? image : Layouts.ableToHold(image, color), method);
    }

    private static @Nullable Color color(Image image, VirtualPixel method) {
        return switch (method) {
            case BACKGROUND, CHECKER_TILE, HORIZONTAL_TILE, VERTICAL_TILE -> image.get(Keys.BACKGROUND);
            case TRANSPARENT -> Color.NONE;
            case BLACK -> Color.BLACK;
            case GRAY -> Color.rgb(0.5, 0.5, 0.5);
            case WHITE -> Color.WHITE;
            default -> null;
        };
    }

    /** The image, in the layout that every pixel of the plane has. */
    public Image image() {
        return image;
    }

    /** Whether all that lies outside is one colour. */
    public boolean isUniform() {
        return switch (method) {
            case BACKGROUND, TRANSPARENT, BLACK, GRAY, WHITE -> true;
            default -> false;
        };
    }

    /**
     * The image with that many more pixels on each side. It streams unless the method repeats the image above and below
     * itself.
     */
    public Pixels padded(int left, int top, int right, int bottom) {
        if ((left | top | right | bottom) == 0) {
            return image.pixels();
        }
        Job.current().limits().checkSize((long) width + left + right, (long) height + top + bottom);
        Shape own = image.shape();
        Shape shape = own.withSize(width + left + right, height + top + bottom).holding(Paint.typeOf(fill));
        if (keepsRowsInOrder()) {
            return Pixels.of(new Padding(this, shape, left, top));
        }
        return image.pixels().whole(shape, raster -> {
            Plane plane = new Plane(this, raster);
            return (y, row) -> plane.read(-left, y - top, shape.width(), row);
        });
    }

    private boolean keepsRowsInOrder() {
        return switch (method) {
            case EDGE, HORIZONTAL_TILE, HORIZONTAL_TILE_EDGE -> true;
            default -> isUniform();
        };
    }

    /** Whether each place outside shows the nearest pixel. */
    public boolean repeatsEdges() {
        return method == VirtualPixel.EDGE;
    }

    /** The samples of the fixed colour, which must not be changed. */
    float[] fill() {
        return fill;
    }

    /** The column that a place outside shows, or {@link #FILL}. */
    int column(int x, int y) {
        return switch (method) {
            case EDGE, VERTICAL_TILE_EDGE -> nearest(x, width);
            case TILE, HORIZONTAL_TILE, HORIZONTAL_TILE_EDGE -> Math.floorMod(x, width);
            case MIRROR -> mirrored(x, width);
            case CHECKER_TILE ->
                ((Math.floorDiv(x, width) ^ Math.floorDiv(y, height)) & 1) == 0 ? Math.floorMod(x, width) : FILL;
            case DITHER -> nearest(x + DITHER[x & 7], width);
            case RANDOM -> Math.floorMod((int) hash(x, y), width);
            default -> x >= 0 && x < width ? x : FILL;
        };
    }

    /** The row that a place outside shows, or {@link #FILL}. */
    int row(int x, int y) {
        return switch (method) {
            case EDGE, HORIZONTAL_TILE_EDGE -> nearest(y, height);
            case TILE, CHECKER_TILE, VERTICAL_TILE, VERTICAL_TILE_EDGE -> Math.floorMod(y, height);
            case MIRROR -> mirrored(y, height);
            case DITHER -> nearest(y + DITHER[y & 7], height);
            case RANDOM -> Math.floorMod((int) (hash(x, y) >> 32), height);
            default -> y >= 0 && y < height ? y : FILL;
        };
    }

    private static int nearest(int index, int count) {
        return Math.max(0, Math.min(count - 1, index));
    }

    private static int mirrored(int index, int count) {
        int phase = Math.floorMod(index, 2 * count);
        return phase < count ? phase : 2 * count - 1 - phase;
    }

    /** SplitMix64's mixing of the position, so that a place shows the same pixel to every thread. */
    private static long hash(int x, int y) {
        long bits = (((long) y << 32) + x) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
