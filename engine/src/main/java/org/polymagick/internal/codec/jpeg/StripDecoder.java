package org.polymagick.internal.codec.jpeg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.polymagick.internal.pixel.SharedDecoder;

/**
 * The serial half of decoding. Every scan has a reader of its own and all move down the picture together, so even a
 * progressive file streams: no more than one row of MCUs is ever held as blocks.
 */
final class StripDecoder implements SharedDecoder<Coefficients[][]> {
    private final List<Plane> planes;
    private final List<ScanDecoder> scans = new ArrayList<>();

    /** By component and row of blocks. A sequential file has no use for the second. */
    private final Coefficients[][] gathered;

    private final ProgressiveRow[][] growing;

    /** Tokens take five times the bytes of the file, so their arrays are used again. */
    private final Deque<Coefficients[][]> spare = new ArrayDeque<>();

    /** Helpers take {@code stretchBytes} of the file at a time. */
    StripDecoder(JpegFile file, List<Plane> planes, int stretchBytes) {
        this.planes = planes;
        Frame frame = file.frame();
        gathered = new Coefficients[frame.count()][];
        growing = new ProgressiveRow[frame.count()][];
        for (int c = 0; c < frame.count(); c++) {
            Plane plane = planes.get(c);
            gathered[c] = Coefficients.rows(plane.blockRows());
            growing[c] = new ProgressiveRow[frame.progressive() ? plane.blockRows() : 0];
            Arrays.setAll(growing[c], y -> new ProgressiveRow(plane.blocks()));
        }
        for (ScanHeader scan : file.scans()) {
            boolean onlyDcWanted = planes.get(scan.members().get(0).component()).wanted() == 1;
            if (!frame.progressive()) {
                scans.add(new SequentialScanDecoder(file, scan, planes, gathered, stretchBytes));
            } else if (scan.band().isDc() || !onlyDcWanted) {
                scans.add(new ProgressiveScanDecoder(file, scan, growing));
            }
        }
    }

    @Override
    public boolean help() {
        return scans.size() == 1 && scans.get(0).help();
    }

    /** The tokens of the next row of MCUs, by component and row of blocks. */
    @Override
    public Coefficients[][] get() {
        for (ScanDecoder scan : scans) {
            scan.decodeStrip();
        }
        Coefficients[][] strip = spareStrip();
        for (int c = 0; c < strip.length; c++) {
            for (int y = 0; y < growing[c].length; y++) {
                growing[c][y].drainTo(gathered[c][y], planes.get(c).wanted());
            }
            for (int y = 0; y < gathered[c].length; y++) {
                gathered[c][y].moveTo(strip[c][y]);
            }
        }
        return strip;
    }

    @Override
    public synchronized void recycle(Coefficients[][] strip) {
        spare.push(strip);
    }

    private synchronized Coefficients[][] spareStrip() {
        if (!spare.isEmpty()) {
            return spare.pop();
        }
        Coefficients[][] strip = new Coefficients[gathered.length][];
        for (int c = 0; c < strip.length; c++) {
            strip[c] = Coefficients.rows(gathered[c].length);
        }
        return strip;
    }
}
