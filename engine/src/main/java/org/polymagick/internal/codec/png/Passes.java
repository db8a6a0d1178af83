package org.polymagick.internal.codec.png;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;

/** The scanlines of an interlaced file. A row needs up to four passes, so all are kept, as packed as the file has them. */
final class Passes {
    private final Header header;
    private final Unpacker unpacker;
    private final List<List<byte[]>> lines = new ArrayList<>();
    private boolean complete = true;

    private Passes(Header header, Unpacker unpacker, Scanlines scanlines) {
        this.header = header;
        this.unpacker = unpacker;
        for (Pass pass : Pass.ADAM7) {
            List<byte[]> read = new ArrayList<>();
            scanlines.startPass(pass.width(header), pass.height(header));
            while (complete && read.size() < pass.height(header)) {
                Job.current().checkpoint();
                complete = read.addAll(scanlines.read(8).lines());
            }
            lines.add(read);
        }
    }

    static Pixels pixels(Header header, Unpacker unpacker, Supplier<Scanlines> scanlines) {
        Shape shape = unpacker.shape();
        return Pixels.defer(shape, () -> {
            long bytes = (long) header.lineBytes(header.width()) * header.height();
            Job.current().limits().checkMemory(bytes, "an interlaced PNG of " + shape.size());
            return Pixels.generate(shape, new Passes(header, unpacker, scanlines.get())::reader);
        });
    }

    /** Where later passes are missing, each pixel also stands for the ones to its right and below, as in a browser. */
    private RowReader reader() {
        float[][] sparse = unpacker.shape().newRow();
        return (y, row) -> {
            unpacker.blank(row);
            for (int p = 0; p < lines.size(); p++) {
                Pass pass = Pass.ADAM7.get(p);
                int line = y / pass.down();
                boolean covers = complete ? y % pass.down() == pass.y() : y % pass.down() >= pass.y();
                if (covers && line < lines.get(p).size()) {
                    unpacker.unpack(lines.get(p).get(line), pass.width(header), sparse);
                    for (int c = 0; c < sparse.length; c++) {
                        scatter(pass, sparse[c], row[c]);
                    }
                }
            }
        };
    }

    private void scatter(Pass pass, float[] sparse, float[] samples) {
        int end = complete ? pass.x() + 1 : pass.across();
        for (int first = pass.x(); first < end; first++) {
            for (int i = 0, x = first; x < header.width(); i++, x += pass.across()) {
                samples[x] = sparse[i];
            }
        }
    }
}
