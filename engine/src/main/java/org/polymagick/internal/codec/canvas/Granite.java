package org.polymagick.internal.codec.canvas;

import org.polymagick.internal.codec.Format;
import org.polymagick.internal.kernel.noise.Dice;

/** A light grey stone texture, 128x128, that tiles without a seam. */
@Format(names = "GRANITE")
public final class Granite extends FixedPicture {
    private static final int SIDE = 128;
    private static final int COARSEST_GRAIN = 8;
    private static final int TONES = 16;
    private static final Dice STONE = new Dice(1);

    public Granite() {
        super("granite", SIDE, SIDE);
    }

    @Override
    void shade(double x, double y, double[] rgb) {
        double tone = 0.5;
        for (int cell = 1; cell <= COARSEST_GRAIN; cell *= 2) {
            tone += (grain((int) x, (int) y, cell) - 0.5) * 0.6 / Math.sqrt(cell);
        }
        paint(rgb, 0x98959B, 1);
        paint(rgb, 0xCDC8C8, Math.max(0, Math.min(TONES - 1, Math.floor(tone * TONES))) / (TONES - 1));
    }

    /** Random values that far apart, blended between, on a lattice that wraps round. */
    private static double grain(int x, int y, int cell) {
        int period = SIDE / cell;
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int column = x / cell + corner % 2;
            int line = y / cell + corner / 2;
            double weight = (cell - Math.abs(column * cell - x)) * (cell - Math.abs(line * cell - y));
            sum += weight * STONE.uniform(column % period, line % period, cell);
        }
        return sum / (cell * cell);
    }
}
