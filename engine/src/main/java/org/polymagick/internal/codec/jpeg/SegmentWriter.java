package org.polymagick.internal.codec.jpeg;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import org.polymagick.internal.codec.Bytes;

/** Writes markers and their segments (B.2). A failure of the stream is thrown as an {@link UncheckedIOException}. */
final class SegmentWriter {
    private final OutputStream out;

    SegmentWriter(OutputStream out) {
        this.out = out;
    }

    void marker(int code) {
        bytes(new byte[] {(byte) Marker.PREFIX, (byte) code});
    }

    /** A segment whose payload is those parts. */
    void segment(int code, byte[]... parts) {
        int length = 2 + Arrays.stream(parts).mapToInt(part -> part.length).sum();
        marker(code);
        bytes(new byte[] {(byte) (length >> 8), (byte) length});
        for (byte[] part : parts) {
            bytes(part);
        }
    }

    void bytes(byte[] bytes) {
        Bytes.write(out, bytes);
    }

    /** The quantization tables, by their numbers, and the frame header. */
    void frame(Frame frame, List<QuantizationTable> tables) {
        ByteArrayOutputStream steps = new ByteArrayOutputStream();
        for (int number = 0; number < tables.size(); number++) {
            steps.write(number);
            for (int k = 0; k < Block.SIZE; k++) {
                steps.write(tables.get(number).step(k));
            }
        }
        segment(Marker.DQT, steps.toByteArray());
        ByteBuffer header = ByteBuffer.allocate(6 + 3 * frame.count());
        header.put((byte) Byte.SIZE).putChar((char) frame.height()).putChar((char) frame.width());
        header.put((byte) frame.count());
        for (Frame.Component component : frame.components()) {
            header.put((byte) component.id());
            header.put((byte) (component.across() << 4 | component.down())).put((byte) component.table());
        }
        segment(frame.progressive() ? Marker.SOF_PROGRESSIVE : Marker.SOF_BASELINE, header.array());
    }

    /** The Huffman tables, numbered as {@link SymbolSink} does, and the scan header. */
    void scan(Frame frame, ScanPlan scan, SortedMap<Integer, HuffmanTable> codes) {
        ByteArrayOutputStream tables = new ByteArrayOutputStream();
        codes.forEach((number, table) -> {
            tables.write((number % 2) << 4 | number / 2);
            table.writeTo(tables);
        });
        segment(Marker.DHT, tables.toByteArray());
        Band band = scan.band();
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        header.write(scan.components().size());
        for (int c : scan.components()) {
            int number = frame.component(c).table();
            header.write(frame.component(c).id());
            header.write((band.isDc() ? number << 4 : 0) | (band.last() > 0 ? number : 0));
        }
        header.write(band.first());
        header.write(band.last());
        header.write((band.refines() ? (band.shift() + 1) << 4 : 0) | band.shift());
        segment(Marker.SOS, header.toByteArray());
    }
}
