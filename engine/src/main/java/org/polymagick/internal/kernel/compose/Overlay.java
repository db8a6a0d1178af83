package org.polymagick.internal.kernel.compose;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Region;

/** Streams a destination with a source blended into it. The two have the same colour channels. */
final class Overlay extends Stage {
    private final Shape source;
    private final Region place;
    private final Region overlap;
    private final Blend blend;
    private final boolean clearsOutside;

    Overlay(Pixels destination, Pixels source, int x, int y, Blend blend, boolean clearsOutside) {
        super(resultOf(destination.shape(), source.shape(), blend), destination, source);
        this.source = source.shape();
        this.place = new Region(this.source.width(), this.source.height(), x, y);
        this.overlap = place.intersect(shape().bounds());
        this.blend = blend;
        this.clearsOutside = clearsOutside;
    }

    private static Shape resultOf(Shape destination, Shape source, Blend blend) {
        Shape both = destination.holding(source.type());
        return blend == ChannelCopy.ALL ? both : both.computed();
    }

    @Override
    protected int firstInputRow(int input, int y) {
        return input == 0 ? y : (int) Math.max(0, Math.min(source.height(), (long) y - place.y()));
    }

    @Override
    protected boolean movesOnly() {
        return blend == ChannelCopy.ALL;
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        float[][] sourceRow = source.newRow();
        float[][] over = new float[source.colors() + 1][overlap.width()];
        float[][] under = new float[source.colors() + 1][overlap.width()];
        return (y, row) -> {
            readers.get(0).read(y, row);
            boolean covered = !overlap.isEmpty() && y >= overlap.y() && y - overlap.y() < overlap.height();
            if (covered) {
                readers.get(1).read(y - place.y(), sourceRow);
                take(sourceRow, source, overlap.x() - place.x(), over);
                take(row, shape(), overlap.x(), under);
                mix(over, under);
            }
            for (int c = 0; c < shape().channels(); c++) {
                if (clearsOutside) {
                    Arrays.fill(row[c], 0, shape().width(), 0);
                }
                if (covered) {
                    System.arraycopy(under[c], 0, row[c], overlap.x(), overlap.width());
                }
            }
        };
    }

    /** Copies a run to the start of arrays of its own, with alpha: loops vectorise only over equal indexes. */
    private static void take(float[][] row, Shape shape, int from, float[][] run) {
        for (int c = 0; c < shape.channels(); c++) {
            System.arraycopy(row[c], from, run[c], 0, run[c].length);
        }
        if (!shape.alpha()) {
            Arrays.fill(run[shape.colors()], 1);
        }
    }

    private void mix(float[][] over, float[][] under) {
        if (movesOnly()) {
            blend.apply(over, under);
            return;
        }
        invertInks(over);
        invertInks(under);
        blend.apply(over, under);
        invertInks(under);
    }

    /** Turns the inks of a CMYK run into the light that they let pass, or back. Other runs stay as they are. */
    static void invertInks(float[][] run) {
        for (int c = 0; run.length == 5 && c < 4; c++) {
            float[] samples = run[c];
            for (int x = 0; x < samples.length; x++) {
                samples[x] = 1 - samples[x];
            }
        }
    }
}
