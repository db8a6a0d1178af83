package org.polymagick.internal.codec.jpeg;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Workers;

/**
 * Writes one image. The best Huffman codes are known only when every block is, so strips are held, at about three
 * times the file's size. A baseline file that outgrows its share of memory streams with the standard codes instead.
 */
final class JpegWriter {
    private static final int DEFAULT_QUALITY = 92;
    private static final int LEAST_QUALITY_FOR_FULL_CHROMA = 90;

    /** The format allows 65535, but libjpeg, and so nearly every reader, refuses more than this. */
    private static final int LONGEST_SIDE = 65_500;

    private final Image image;
    private final SegmentWriter out;
    private final Frame frame;
    private final ColorModel model;
    private final List<QuantizationTable> tables;
    private final List<ScanPlan> scans;
    private final List<CodedRow[][]> held = new ArrayList<>();
    private long heldBytes;

    private @Nullable ScanWriter streaming;

    JpegWriter(Image image, OutputStream stream) {
        if (Math.max(image.width(), image.height()) > LONGEST_SIDE) {
            throw Fault.LIMIT.error("an image of " + image.size() + " is past JPEG's limit of " + LONGEST_SIDE
                    + " pixels on a side; resize it, or write PNG");
        }
        this.image = image;
        this.out = new SegmentWriter(stream);
        int colors = image.shape().colors();
        int quality = qualityOf(image);

        boolean progressive = Demands.interlacing(image);
        frame = new Frame(
                image.width(),
                image.height(),
                progressive,
                samplingOf(image, quality).components(colors));
        model = colors == 1 ? ColorModel.GRAY : colors == 3 ? ColorModel.YCBCR : ColorModel.YCCK;
        tables = IntStream.range(0, model.hasChroma() ? 2 : 1)
                .mapToObj(number -> QuantizationTable.ofQuality(quality, number == 1))
                .toList();
        scans = ScanPlan.of(frame);
    }

    /** As in PerlMagick, a quality of 0 is none. */
    private static int qualityOf(Image image) {
        Integer given = image.find(Keys.QUALITY);
        Integer source = image.find(Keys.SOURCE_QUALITY);
        return given != null && given > 0 ? given : source != null && source > 0 ? source : DEFAULT_QUALITY;
    }

    private static Sampling samplingOf(Image image, int quality) {
        String text = image.find(JpegSettings.SAMPLING_FACTOR);
        if (text == null) {
            return quality >= LEAST_QUALITY_FOR_FULL_CHROMA ? Sampling.FULL : Sampling.HALVED;
        }
        Sampling sampling = Sampling.parse(text);
        if (sampling == null || !sampling.suits(image.shape().colors())) {
            throw Fault.OPTION.error("a " + image.colorspace().keyword() + " JPEG cannot have the sampling factor '"
                    + text + "'; use 1x1, 2x1 or 2x2");
        }
        return sampling;
    }

    void write() {
        out.marker(Marker.SOI);
        new MetadataWriter(image, out).write(model);
        out.frame(frame, tables);
        long budget = budget();
        // The first scan is counted as its strips arrive, while other threads still make them.
        SymbolCounts counts = new SymbolCounts();
        ScanEncoder counter = ScanEncoder.of(frame, scans.get(0), counts);
        image.pixels().stream(frame.mostDown() * Block.SIDE, () -> new StripCoder(frame, model, tables), strip -> {
            if (streaming != null) {
                streaming.write(strip);
            } else if (hold(strip) <= budget) {
                counter.encode(strip);
            } else {
                streaming = writeHeld(scans.get(0), standardCodes(), out);
                held.clear();
            }
            return true;
        });
        if (streaming != null) {
            streaming.close();
        } else {
            writeHeld(scans.get(0), counts.bestCodes(), out).close();
            Workers.inOrder(scans.size() - 1, index -> wholeScan(scans.get(index + 1)), bytes -> {
                out.bytes(bytes);
                return true;
            });
        }
        out.marker(Marker.EOI);
    }

    /** The bytes that may be held before the standard codes are used. They have none for progressive symbols. */
    private long budget() {
        Boolean optimize = image.find(JpegSettings.OPTIMIZE_CODING);
        if (frame.progressive() || Boolean.TRUE.equals(optimize)) {
            return Long.MAX_VALUE;
        }
        return optimize == null ? Job.current().limits().workingMemory() / 3 : 0;
    }

    /** Returns the bytes that are now held. */
    private long hold(CodedRow[][] strip) {
        held.add(strip);
        for (CodedRow[] rows : strip) {
            for (CodedRow row : rows) {
                heldBytes += row.bytes();
            }
        }
        Job.current().limits().checkMemory(heldBytes, "writing a progressive or optimised JPEG");
        return heldBytes;
    }

    private SortedMap<Integer, HuffmanTable> standardCodes() {
        SortedMap<Integer, HuffmanTable> codes = new TreeMap<>();
        for (int number = 0; number < tables.size(); number++) {
            codes.put(SymbolSink.table(number, false), StandardCodes.of(false, number));
            codes.put(SymbolSink.table(number, true), StandardCodes.of(true, number));
        }
        return codes;
    }

    private byte[] wholeScan(ScanPlan scan) {
        SymbolCounts counts = new SymbolCounts();
        ScanEncoder counter = ScanEncoder.of(frame, scan, counts);
        for (CodedRow[][] strip : held) {
            Job.current().checkpoint();
            counter.encode(strip);
        }
        counter.finish();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writeHeld(scan, counts.bestCodes(), new SegmentWriter(bytes)).close();
        return bytes.toByteArray();
    }

    private ScanWriter writeHeld(ScanPlan scan, SortedMap<Integer, HuffmanTable> codes, SegmentWriter to) {
        ScanWriter writer = new ScanWriter(frame, scan, codes, to);
        writer.writeAll(held);
        return writer;
    }
}
