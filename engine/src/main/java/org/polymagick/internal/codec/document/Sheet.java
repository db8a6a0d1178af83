package org.polymagick.internal.codec.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Densities;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Density;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;

/** A page and the picture's place on it, in points from the bottom left corner. */
public record Sheet(double width, double height, double left, double bottom, double across, double down) {
    /** The unit of PDF and PostScript. */
    public static final double POINTS_PER_INCH = 72;

    /**
     * The picture has the size that its density gives it, and so has the page unless the user set one. On such a page
     * it shrinks to fit inside its offsets, and lies where gravity says: by default in the centre, or with offsets at
     * the top left.
     */
    public static Sheet of(Image image) {
        Density density = Densities.perInch(image.attributes(), POINTS_PER_INCH);
        double across = image.width() * POINTS_PER_INCH / density.x();
        double down = image.height() * POINTS_PER_INCH / density.y();
        Region paper = image.find(Keys.PAPER);
        if (paper == null || paper.isEmpty()) {
            return new Sheet(across, down, 0, 0, across, down);
        }
        boolean placed = image.attributes().has(Keys.GRAVITY) || paper.x() != 0 || paper.y() != 0;
        Gravity gravity = placed ? image.get(Keys.GRAVITY) : Gravity.CENTER;
        double scale =
                Math.min(1, Math.min(room(paper.width(), paper.x()) / across, room(paper.height(), paper.y()) / down));
        across *= scale;
        down *= scale;
        double left = place(gravity.ordinal() % 3, paper.width() - across, paper.x());
        double top = place(gravity.ordinal() / 3, paper.height() - down, paper.y());
        return new Sheet(paper.width(), paper.height(), left, paper.height() - top - down, across, down);
    }

    /** An offset is a margin, on both sides. */
    private static double room(int side, int offset) {
        double room = side - 2.0 * Math.abs(offset);
        if (room <= 0) {
            throw Fault.OPTION.error("a margin of " + offset + " points leaves no room on a page of " + side);
        }
        return room;
    }

    private static double place(int third, double spare, int offset) {
        return third == 0 ? offset : third == 1 ? spare / 2 : spare - offset;
    }

    /** The page's width and height, as both languages write them. */
    public String size() {
        return number(width) + " " + number(height);
    }

    /** The matrix that takes the unit square to the picture's place. */
    public String matrix() {
        return number(across) + " 0 0 " + number(down) + " " + number(left) + " " + number(bottom);
    }

    /** A length with no exponent, which PDF lacks. */
    public static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(5, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The title of a document that starts with this image. */
    public static @Nullable String title(Image image) {
        String title = image.property("title");
        return title != null ? title : image.property("label");
    }
}
