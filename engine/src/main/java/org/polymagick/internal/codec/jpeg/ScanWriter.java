package org.polymagick.internal.codec.jpeg;

import java.util.List;
import java.util.SortedMap;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Workers;

/** Writes one scan in codes that are settled. */
final class ScanWriter {
    /** So many blocks repay handing them to a thread. */
    private static final int PART_BLOCKS = 2048;

    private final Frame frame;
    private final ScanPlan scan;
    private final SegmentWriter out;
    private final BitWriter bits;
    private final ScanEncoder encoder;

    /** Writes the codes and the scan's header. */
    ScanWriter(Frame frame, ScanPlan scan, SortedMap<Integer, HuffmanTable> codes, SegmentWriter out) {
        this.frame = frame;
        this.scan = scan;
        this.out = out;
        bits = new BitWriter(codes);
        encoder = ScanEncoder.of(frame, scan, bits);
        out.scan(frame, scan, codes);
    }

    void write(CodedRow[][] strip) {
        encoder.encode(strip);
        out.bytes(bits.drain());
    }

    /** Writes the first strips of the scan, in parallel unless a run of empty blocks may pass from one to the next. */
    void writeAll(List<CodedRow[][]> strips) {
        if (!(encoder instanceof InterleavedScanEncoder interleaved)) {
            for (CodedRow[][] strip : strips) {
                Job.current().checkpoint();
                write(strip);
            }
            return;
        }
        int length = Frame.divideUp(PART_BLOCKS, frame.blocksAcross(0) * frame.mostDown());
        Workers.inOrder(Frame.divideUp(strips.size(), length), index -> part(strips, index * length, length), part -> {
            bits.append(part);
            out.bytes(bits.drain());
            return true;
        });
        interleaved.resumeAfter(strips.get(strips.size() - 1));
    }

    private BitWriter part(List<CodedRow[][]> strips, int first, int length) {
        BitWriter part = bits.part();
        InterleavedScanEncoder own = new InterleavedScanEncoder(frame, scan.band(), part);
        if (first > 0) {
            own.resumeAfter(strips.get(first - 1));
        }
        for (int i = first; i < Math.min(strips.size(), first + length); i++) {
            own.encode(strips.get(i));
        }
        return part;
    }

    void close() {
        encoder.finish();
        bits.pad();
        out.bytes(bits.drain());
    }
}
