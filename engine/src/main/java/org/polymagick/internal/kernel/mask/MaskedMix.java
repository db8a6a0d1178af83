package org.polymagick.internal.kernel.mask;

import java.util.List;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;

/** Shows one image where a mask is black and another where it is white. Between, colours are weighted by alpha. */
public final class MaskedMix extends Stage {
    /** The images have one size and layout, and the mask is one channel of that size. */
    public MaskedMix(Pixels onBlack, Pixels onWhite, Pixels mask) {
        super(onWhite.shape().holding(onBlack.shape().type()).computed(), onBlack, onWhite, mask);
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        Shape shape = shape();
        float[][] white = shape.newRow();
        float[][] mask = new float[1][shape.width()];
        return (y, row) -> {
            readers.get(0).read(y, row);
            readers.get(1).read(y, white);
            readers.get(2).read(y, mask);
            if (shape.alpha()) {
                mixAlpha(row[shape.colors()], white[shape.colors()], mask[0]);
            }
            for (int c = 0; c < shape.colors(); c++) {
                mix(row[c], white[c], mask[0]);
            }
        };
    }

    /** Also replaces the mask with the second image's share of the new alpha. */
    private static void mixAlpha(float[] alpha, float[] other, float[] mask) {
        for (int x = 0; x < mask.length; x++) {
            float second = other[x] * mask[x];
            alpha[x] = alpha[x] * (1 - mask[x]) + second;
            mask[x] = second / (alpha[x] + Float.MIN_NORMAL);
        }
    }

    private static void mix(float[] samples, float[] other, float[] shares) {
        for (int x = 0; x < shares.length; x++) {
            samples[x] += (other[x] - samples[x]) * shares[x];
        }
    }
}
