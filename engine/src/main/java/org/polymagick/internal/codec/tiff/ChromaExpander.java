package org.polymagick.internal.codec.tiff;

/** Spreads subsampled YCbCr, stored as units of luma samples followed by one Cb and one Cr, to three for each pixel. */
final class ChromaExpander implements Expander {
    private final Expander stored;
    private final int across;
    private final int down;
    private final int unitBytes;
    private final byte[] units;
    private int row;
    private int wholeUnits;

    ChromaExpander(Page page, Expander stored) {
        this.stored = stored;
        this.across = page.subsampling().width();
        this.down = page.subsampling().height();
        this.unitBytes = across * down + 2;
        this.units = new byte[((page.grid().blockWidth() - 1) / across + 1) * unitBytes];
    }

    @Override
    public void start(int index) {
        stored.start(index);
        row = 0;
    }

    @Override
    public int read(byte[] line) {
        if (row % down == 0) {
            wholeUnits = stored.read(units) / unitBytes;
        }
        int luma = row++ % down * across;
        int width = Math.min(line.length / 3, wholeUnits * across);
        for (int x = 0; x < width; x++) {
            int unit = x / across * unitBytes;
            line[3 * x] = units[unit + luma + x % across];
            line[3 * x + 1] = units[unit + unitBytes - 2];
            line[3 * x + 2] = units[unit + unitBytes - 1];
        }
        return 3 * width;
    }

    @Override
    public void finish() {
        stored.finish();
    }
}
