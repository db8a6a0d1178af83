package org.polymagick.value;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A size and an offset as ImageMagick writes them: {@code 640x480}, {@code 50%}, {@code x200>}, {@code 4:3}, {@code
 * 100x100+10-5}, {@code A4}. Any part may be absent. What it comes to in pixels depends on the image: see {@link #fit}
 * and {@link #region}.
 */
public final class Geometry {
    /** A mark that changes what the numbers mean. */
    public enum Flag {
        /** {@code %}: the size is a share of the image's. */
        PERCENT,
        /** {@code !}: the aspect ratio is not kept. */
        EXACT,
        /** {@code <}: only a smaller image is resized. */
        ENLARGE_ONLY,
        /** {@code >}: only a larger image is resized. */
        SHRINK_ONLY,
        /** {@code ^}: the image covers the box instead of fitting in it. */
        COVER,
        /** {@code @}: the size is a number of pixels, or of tiles. */
        AREA,
        /** {@code :}: the size is an aspect ratio. */
        RATIO,
        /** {@code x} with no height after it: the width does not also stand for the height of a margin. */
        WIDTH_ONLY
    }

    /** The geometry with no part at all. */
    public static final Geometry EMPTY = new Geometry(null, null, null, null, Set.of());

    /** In the order of {@link Flag}. */
    private static final String MARKS = "%!<>^@";

    private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern SYNTAX = Pattern.compile(
            "(" + NUMBER + ")?(?:([xX×:,])(" + NUMBER + ")?)?(?:([-+]{1,2}" + NUMBER + ")([-+]{1,2}" + NUMBER + ")?)?");
    private static final Pattern PAGE_NAME = Pattern.compile("^[A-Za-wyz][A-Za-z0-9]+");

    /** Keeps sums of sizes and offsets clear of overflow. */
    private static final int LARGEST = 1 << 29;

    private final @Nullable Double width;
    private final @Nullable Double height;
    private final @Nullable Double x;
    private final @Nullable Double y;
    private final Set<Flag> flags;

    private Geometry(
            @Nullable Double width, @Nullable Double height, @Nullable Double x, @Nullable Double y, Set<Flag> flags) {
        this.width = width;
        this.height = height;
        this.x = x;
        this.y = y;
        this.flags = flags;
    }

    /** The geometry {@code WIDTHxHEIGHT}. */
    public static Geometry of(int width, int height) {
        return EMPTY.with(width, height, null, null);
    }

    /** Reads a geometry. Spaces do not matter, and marks may stand anywhere. */
    public static Geometry parse(String text) {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        StringBuilder rest = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int mark = MARKS.indexOf(c);
            if (mark >= 0) {
                flags.add(Flag.values()[mark]);
            } else if (!Character.isWhitespace(c)) {
                rest.append(c);
            }
        }
        Matcher parts = SYNTAX.matcher(withPageSize(rest.toString()));
        boolean gapInNumber = text.matches("(?s).*\\d\\s+\\d.*");
        if (gapInNumber
                || !parts.matches()
                || (parts.group(1) == null && parts.group(3) == null && parts.group(4) == null)) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a geometry such as 640x480, 50%, x200>, 100x100+10+5 or A4");
        }
        Double width = number(parts.group(1));
        Double height = number(parts.group(3));
        if (":".equals(parts.group(2))) {
            if (width == null || height == null || width == 0 || height == 0) {
                throw new IllegalArgumentException("'" + text + "' is not an aspect ratio such as 4:3");
            }
            flags.add(Flag.RATIO);
        } else if (width != null && height == null && parts.group(2) != null) {
            flags.add(Flag.WIDTH_ONLY);
        }
        return new Geometry(width, height, number(parts.group(4)), number(parts.group(5)), flags);
    }

    private static String withPageSize(String text) {
        Matcher name = PAGE_NAME.matcher(text);
        Size page = name.find() ? PageSizes.named(name.group()) : null;
        return page == null ? text : page + text.substring(name.end());
    }

    private static @Nullable Double number(@Nullable String text) {
        if (text == null) {
            return null;
        }
        // Scripts that build "+$x+$y" from negative numbers write "+-5".
        double value = Double.parseDouble(
                text.replace("+-", "-").replace("-+", "-").replace("--", "+").replace("++", "+"));
        if (Double.isInfinite(value)) {
            throw new IllegalArgumentException("the number " + text + " is too large for a geometry");
        }
        return value;
    }

    /** This geometry with each part that is not null replaced. */
    public Geometry with(
            @Nullable Number newWidth, @Nullable Number newHeight, @Nullable Number newX, @Nullable Number newY) {
        if ((newWidth != null && newWidth.doubleValue() < 0) || (newHeight != null && newHeight.doubleValue() < 0)) {
            throw new IllegalArgumentException("a width or height cannot be negative");
        }
        return new Geometry(
                either(newWidth, width), either(newHeight, height), either(newX, x), either(newY, y), flags);
    }

    private static @Nullable Double either(@Nullable Number given, @Nullable Double otherwise) {
        return given == null ? otherwise : Double.valueOf(given.doubleValue());
    }

    /** The first number, or {@code otherwise} if it is absent. */
    public double width(double otherwise) {
        return width == null ? otherwise : width;
    }

    /** The second number, or {@code otherwise} if it is absent. */
    public double height(double otherwise) {
        return height == null ? otherwise : height;
    }

    /** The first offset, or {@code otherwise} if it is absent. */
    public double x(double otherwise) {
        return x == null ? otherwise : x;
    }

    /** The second offset, or {@code otherwise} if it is absent. */
    public double y(double otherwise) {
        return y == null ? otherwise : y;
    }

    /** Whether a width or a height is given. */
    public boolean hasSize() {
        return width != null || height != null;
    }

    /** Whether an offset is given. */
    public boolean hasOffset() {
        return x != null || y != null;
    }

    /** Whether that mark is present. */
    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    /** The size that resizing gives an image of that size. Each side is at least 1. */
    public Size fit(Size image) {
        double w = image.width();
        double h = image.height();
        if (has(Flag.RATIO)) {
            Size box = ratioBox(image);
            w = box.width();
            h = box.height();
        } else if (has(Flag.PERCENT)) {
            w *= width(height(100)) / 100;
            h *= height(width(100)) / 100;
        } else if (has(Flag.AREA)) {
            double scale = Math.sqrt(width(1) * height(1) / (w * h));
            // Rounded down, so that the area is never exceeded; the epsilon saves exact fits from rounding error.
            w = Math.floor(w * scale + 1e-9);
            h = Math.floor(h * scale + 1e-9);
        } else if (has(Flag.EXACT)) {
            w = width(0) > 0 ? width(0) : w;
            h = height(0) > 0 ? height(0) : h;
        } else {
            double scale = boxScale(width(0) / w, height(0) / h);
            w *= scale;
            h *= scale;
        }
        return new Size(bounded(w, image.width()), bounded(h, image.height()));
    }

    /** A side of 0 sets no bound. */
    private double boxScale(double across, double down) {
        if (across == 0 || down == 0) {
            return hasSize() ? Math.max(across, down) : 1;
        }
        return has(Flag.COVER) ? Math.max(across, down) : Math.min(across, down);
    }

    private int bounded(double side, int former) {
        int rounded = Math.max(1, round(side));
        if (has(Flag.SHRINK_ONLY) == has(Flag.ENLARGE_ONLY)) {
            return rounded;
        }
        return has(Flag.SHRINK_ONLY) ? Math.min(rounded, former) : Math.max(rounded, former);
    }

    /** The largest box of this ratio inside the image or, with {@code ^}, the smallest around it. */
    private Size ratioBox(Size image) {
        double scale = boxScale(image.width() / width(1), image.height() / height(1));
        return new Size(Math.max(1, round(width(1) * scale)), Math.max(1, round(height(1) * scale)));
    }

    /** The rectangle that this names on an image of that size. An absent or zero side is the image's own. */
    public Region region(Size image, Gravity gravity) {
        Size size;
        if (has(Flag.RATIO)) {
            size = ratioBox(image);
        } else if (has(Flag.PERCENT)) {
            size = new Size(share(image.width(), width(100)), share(image.height(), height(width(100))));
        } else {
            size = new Size(side(width(0), image.width()), side(height(0), image.height()));
        }
        return new Region(
                size.width(),
                size.height(),
                gravity.left(image.width(), size.width(), round(x(0))),
                gravity.top(image.height(), size.height(), round(y(0))));
    }

    private static int share(int whole, double percent) {
        return side(whole * percent / 100, whole);
    }

    private static int side(double length, int whole) {
        return length == 0 ? whole : Math.max(1, round(length));
    }

    private static int round(double value) {
        return (int) Math.max(-LARGEST, Math.min(LARGEST, Math.floor(value + 0.5)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Geometry && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** The text that {@link #parse} reads back. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(width == null ? "" : plain(width));
        if (height != null) {
            text.append(has(Flag.RATIO) ? ':' : 'x').append(plain(height));
        } else if (has(Flag.WIDTH_ONLY)) {
            text.append('x');
        }
        if (hasOffset()) {
            text.append(x(0) < 0 ? "" : "+").append(plain(x(0)));
        }
        if (y != null) {
            text.append(y < 0 ? "" : "+").append(plain(y));
        }
        for (int mark = 0; mark < MARKS.length(); mark++) {
            if (has(Flag.values()[mark])) {
                text.append(MARKS.charAt(mark));
            }
        }
        return text.toString();
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
