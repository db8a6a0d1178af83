package org.polymagick.internal.operator.size;

import java.util.BitSet;
import java.util.function.Supplier;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;

/** Changes the width by whole seams, after Avidan and Shamir, "Seam Carving for Content-Aware Image Resizing" (2007). */
record SeamCarving(int deltaX, double rigidity) {
    Pixels toWidth(Pixels pixels, int width) {
        Pixels result = pixels;
        while (result.shape().width() != width) {
            int now = result.shape().width();
            // Doubling more than half of the seams would only stretch everything alike, so growth goes in rounds.
            result = round(result, Math.min(width, now + (now + 1) / 2));
        }
        return result;
    }

    private Pixels round(Pixels pixels, int width) {
        Shape from = pixels.shape();
        boolean grows = width > from.width();
        Shape to = (grows ? from.computed() : from).withSize(width, from.height());
        Supplier<Pixels> maker = () -> {
            Raster raster = pixels.raster();
            BitSet[] seams = new SeamFinder(raster, deltaX, rigidity).take(Math.abs(width - from.width()));
            return Pixels.generate(to, () -> grows ? doubling(raster, seams, to) : removing(raster, seams));
        };
        return Pixels.defer(to, maker, pixels);
    }

    private static RowReader removing(Raster raster, BitSet[] seams) {
        int width = raster.shape().width();
        return (y, row) -> {
            int at = 0;
            int start = seams[y].nextClearBit(0);
            while (start < width) {
                int seam = seams[y].nextSetBit(start);
                int end = seam < 0 ? width : seam;
                raster.read(start, y, end - start, row, at);
                at += end - start;
                start = seams[y].nextClearBit(end);
            }
        };
    }

    /** Puts before each pixel of a seam the mean of it and its left neighbour. */
    private static RowReader doubling(Raster raster, BitSet[] seams, Shape to) {
        Shape from = raster.shape();
        RowReader weighted = Premultiplied.reader(raster::read, from);
        float[][] source = from.newRow();
        return (y, row) -> {
            weighted.read(y, source);
            for (int c = 0; c < source.length; c++) {
                int at = 0;
                for (int x = 0; x < from.width(); x++) {
                    if (seams[y].get(x)) {
                        row[c][at++] = (source[c][Math.max(0, x - 1)] + source[c][x]) / 2;
                    }
                    row[c][at++] = source[c][x];
                }
            }
            Premultiplied.undo(row, to);
        };
    }
}
