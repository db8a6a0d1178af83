package org.polymagick.internal.codec.text;

import java.util.Objects;
import java.util.function.IntPredicate;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.text.TextBlock;
import org.polymagick.internal.kernel.text.TextKeys;
import org.polymagick.internal.kernel.text.TextPen;
import org.polymagick.internal.kernel.text.Typesetter;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;
import org.polymagick.value.Size;
import org.polymagick.value.TextDirection;
import org.polymagick.value.WordBreak;

/** A picture that holds nothing but a text. Where the size that was set leaves a side open, the text decides it. */
final class Placard {
    private static final int LARGEST_POINT_SIZE = 1 << 15;

    private final Attributes settings;
    private final Typesetter typesetter;
    private final TextPen pen;
    private final int width;
    private final int height;

    Placard(Attributes given) {
        Geometry size = Objects.requireNonNullElse(given.find(Keys.SIZE), Geometry.EMPTY);
        settings = given.with(TextKeys.DENSITY, given.find(Keys.DENSITY));
        typesetter = new Typesetter(settings);
        pen = TextPen.of(settings);
        width = (int) Math.round(size.width(0));
        height = (int) Math.round(size.height(0));
    }

    /** The text in the lines that it has. */
    Image label(String text) {
        boolean fitted = (width > 0 || height > 0) && isSizeOpen(text);
        double points =
                fitted ? largest(size -> fits(typesetter.at(size).set(text), 0)) : settings.get(Keys.POINT_SIZE);
        return named("label", text, points, painted(typesetter.at(points).set(text), 0));
    }

    /** The text in lines that fit the width. */
    Image caption(String text) {
        // Smaller letters are better than a split word.
        double points = width > 0 && height > 0 && isSizeOpen(text)
                ? largest(size -> fits(wrapped(text, size, WordBreak.NORMAL), 1))
                : settings.get(Keys.POINT_SIZE);
        return named("caption", text, points, painted(wrapped(text, points, settings.get(TextKeys.WORD_BREAK)), 1));
    }

    private boolean isSizeOpen(String text) {
        return !settings.has(Keys.POINT_SIZE) && !text.isBlank();
    }

    private TextBlock wrapped(String text, double points, WordBreak rule) {
        Typesetter sized = typesetter.at(points);
        return width > 0 ? sized.set(sized.wrap(text, width - 1 - outline(), rule)) : sized.set(text);
    }

    /** Doubles the point size until it is too large, then halves the gap. */
    private static int largest(IntPredicate fits) {
        int good = 1;
        while (good < LARGEST_POINT_SIZE && fits.test(2 * good)) {
            good *= 2;
        }
        for (int step = good / 2; step > 0; step /= 2) {
            good += fits.test(good + step) ? step : 0;
        }
        return good;
    }

    private boolean fits(TextBlock block, int leading) {
        return (width == 0 || columns(block) <= width) && (height == 0 || rows(block, leading) <= height);
    }

    private double outline() {
        return Math.ceil(pen.outline());
    }

    private double columns(TextBlock block) {
        return Math.ceil(block.width()) + 1 + outline();
    }

    /** PerlMagick gives a label one row more than its text needs, and a caption one more for each line. */
    private double rows(TextBlock block, int leading) {
        return Math.max(1, Math.ceil(block.height()))
                + 1
                + leading * (block.lines().size() - 1.0)
                + outline();
    }

    private Image painted(TextBlock block, int leading) {
        long columns = width > 0 ? width : (long) columns(block);
        long rows = height > 0 ? height : (long) rows(block, leading);
        Job.current().limits().checkSize(columns, rows);
        Image canvas = Paint.canvas(new Size((int) columns, (int) rows), settings.get(Keys.BACKGROUND));
        int inset = (int) outline() / 2;
        Region box = new Region(canvas.width() - 2 * inset, canvas.height() - 2 * inset, inset, inset);
        boolean fromRight =
                settings.find(TextKeys.DIRECTION) == TextDirection.RIGHT_TO_LEFT && !settings.has(Keys.GRAVITY);
        return block.inside(box, fromRight ? Gravity.NORTH_EAST : settings.get(Keys.GRAVITY))
                .on(canvas, pen);
    }

    private static Image named(String kind, String text, double points, Image image) {
        return image.withProperty(kind, text.isEmpty() ? null : text)
                .withProperty(kind + ":pointsize", Decimals.brief(points, 6));
    }
}
