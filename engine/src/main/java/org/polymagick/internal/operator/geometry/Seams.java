package org.polymagick.internal.operator.geometry;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Region;

/** Streams an image with a run of whole columns and a run of whole rows put in or taken out. */
final class Seams extends Stage {
    private final Shape old;
    private final int column;
    private final int line;
    private final float[] fill;

    private Seams(Shape shape, Pixels pixels, Region strips, float[] fill) {
        super(shape, pixels);
        this.old = pixels.shape();
        this.column = strips.x();
        this.line = strips.y();
        this.fill = fill;
    }

    /** Puts in the columns and rows that cross at {@code strips}, filled with those samples. */
    static Pixels opened(Pixels pixels, Region strips, float[] fill) {
        Shape old = pixels.shape();
        Shape shape = old.withSize(old.width() + strips.width(), old.height() + strips.height())
                .holding(Paint.typeOf(fill));
        return Pixels.of(new Seams(shape, pixels, strips, fill));
    }

    /** Takes out the columns and rows that cross at {@code strips}. */
    static Pixels closed(Pixels pixels, Region strips) {
        Shape old = pixels.shape();
        Shape shape = old.withSize(old.width() - strips.width(), old.height() - strips.height());
        return Pixels.of(new Seams(shape, pixels, strips, new float[old.channels()]));
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        int width = shape().width();
        int added = width - old.width();
        int resume = column + Math.max(0, added);
        float[][] source = old.newRow();
        return (y, row) -> {
            boolean isNew = y >= line && y - line < shape().height() - old.height();
            if (!isNew) {
                readers.get(0).read(firstInputRow(0, y), source);
            }
            for (int c = 0; c < fill.length; c++) {
                if (isNew) {
                    Arrays.fill(row[c], 0, width, fill[c]);
                } else {
                    System.arraycopy(source[c], 0, row[c], 0, column);
                    Arrays.fill(row[c], column, resume, fill[c]);
                    System.arraycopy(source[c], resume - added, row[c], resume, width - resume);
                }
            }
        };
    }

    @Override
    protected int firstInputRow(int input, int y) {
        return y < line ? y : Math.max(line, y - (shape().height() - old.height()));
    }

    @Override
    protected boolean movesOnly() {
        return true;
    }
}
