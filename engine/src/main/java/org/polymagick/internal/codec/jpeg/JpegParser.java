package org.polymagick.internal.codec.jpeg;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.MagickException;

/** Walks the markers of a file (B.2). It steps over coded data without decoding it, and over stray bytes. */
final class JpegParser {
    private static final int MOST_BLOCKS_ON_A_SIDE = 4;
    private static final int LARGEST_SHIFT = 13;

    /** Real files have a dozen. Each costs a pass over the picture, however few bytes it has. */
    private static final int MOST_SCANS = 500;

    private final ByteBuffer data;
    private final MetadataReader metadata;
    private final Tables tables = new Tables();
    private final List<ScanHeader> scans = new ArrayList<>();

    /** A component keeps the table that was in force at its first scan. */
    private final Map<Integer, QuantizationTable> scanned = new HashMap<>();

    private @Nullable Frame frame;
    private int restartInterval;

    private JpegParser(ByteBuffer data, MetadataReader metadata) {
        this.data = data;
        this.metadata = metadata;
    }

    /** Parses the file, and hands its comments and application segments to {@code metadata}. */
    static JpegFile parse(ByteBuffer data, MetadataReader metadata) {
        if (data.limit() < 2 || data.get(0) != (byte) Marker.PREFIX || data.get(1) != (byte) Marker.SOI) {
            throw Fault.CORRUPT.error("not a JPEG file: it does not start with the bytes FF D8");
        }
        return new JpegParser(data, metadata).parse();
    }

    private JpegFile parse() {
        try {
            walk();
        } catch (MagickException e) {
            if (scans.isEmpty() || scans.size() == MOST_SCANS) {
                throw e;
            }
            Fault.CORRUPT.warn(e.status().message());
        }
        Frame found = frame;
        if (found == null || scans.isEmpty()) {
            throw Fault.CORRUPT.error("the JPEG file holds no picture");
        }
        if (found.width() == 0 || found.height() == 0) {
            throw Fault.CORRUPT.error("the JPEG file states a size of " + found.width() + "x" + found.height());
        }
        // A component that no scan reached has only zeros, so any table serves.
        QuantizationTable any = scanned.values().iterator().next();
        List<QuantizationTable> quantization = IntStream.range(0, found.count())
                .mapToObj(c -> scanned.getOrDefault(c, any))
                .toList();
        return new JpegFile(data, found, metadata.colorModel(found), quantization, List.copyOf(scans));
    }

    private void walk() {
        int at = 2;
        while (true) {
            at = Marker.find(data, at);
            require(at + 1);
            int code = data.get(at++) & 0xFF;
            if (code == Marker.EOI) {
                if (frame != null && !scans.isEmpty() && scanned.size() < frame.count()) {
                    throw Fault.CORRUPT.error("the JPEG file is truncated: it ends before all its channels");
                } else if (frame != null || Marker.find(data, at) == data.limit()) {
                    return;
                }
                // Without a frame it ended a stream of tables alone (B.5), and the picture follows.
            } else if (Marker.startsSegment(code)) {
                require(at + 2L);
                int length = Math.max(2, data.getChar(at));
                require((long) at + length);
                segment(code, data.slice(at + 2, length - 2), at + length);
                at += length;
                if (code == Marker.SOS && onlyCodedDataRemain(at)) {
                    return;
                }
            }
        }
    }

    /**
     * Whether a sequential file's last scan runs up to a closing marker at the very end, which spares Ping the megabytes
     * in between. Any segment after the scan would have its own marker within the stretch that is looked at.
     */
    private boolean onlyCodedDataRemain(int from) {
        int tail = data.limit() - Marker.MOST_PAYLOAD - 8;
        if (frame == null
                || frame.progressive()
                || frame.height() == 0
                || scanned.size() < frame.count()
                || tail < from) {
            return false;
        }
        int at = Marker.find(data, tail);
        while (at < data.limit() && Marker.isRestart(data.get(at) & 0xFF)) {
            at = Marker.find(data, at);
        }
        return at == data.limit() - 1 && data.get(at) == (byte) Marker.EOI;
    }

    private void require(long end) {
        if (end > data.limit()) {
            throw Fault.CORRUPT.error("the JPEG file is truncated" + (scans.isEmpty() ? " before its picture" : ""));
        }
    }

    private void segment(int code, ByteBuffer payload, int end) {
        try {
            switch (code) {
                case Marker.SOF_BASELINE, Marker.SOF_EXTENDED, Marker.SOF_PROGRESSIVE -> readFrame(code, payload);
                case 0xC3, 0xCB, 0xF7 -> throw unsupported("lossless");
                case 0xC5, 0xC6, 0xC7, 0xCD, 0xCE, 0xCF, 0xDE -> throw unsupported("hierarchical");
                case 0xC9, 0xCA -> throw unsupported("arithmetic-coded");
                case Marker.DHT -> tables.readCodes(payload);
                case Marker.DQT -> tables.readQuantization(payload);
                case Marker.DRI -> restartInterval = payload.getChar();
                case Marker.DNL -> readHeight(payload);
                case Marker.SOS -> readScan(payload, end);
                default -> metadata.accept(code, payload);
            }
        } catch (BufferUnderflowException e) {
            throw Fault.CORRUPT.error(
                    String.format(Locale.ROOT, "the JPEG segment FF%02X is too short for its contents", code), e);
        }
    }

    private MagickException unsupported(String kind) {
        return frame != null
                ? secondFrame()
                : Fault.UNSUPPORTED.error(
                        kind + " JPEG files are not supported; only 8-bit baseline and progressive ones are");
    }

    private static MagickException secondFrame() {
        return Fault.CORRUPT.error("the JPEG file is damaged: it has a second frame header");
    }

    private void readFrame(int code, ByteBuffer payload) {
        if (frame != null) {
            throw secondFrame();
        }
        int precision = payload.get() & 0xFF;
        int height = payload.getChar();
        int width = payload.getChar();
        int count = payload.get() & 0xFF;
        if (precision != Byte.SIZE) {
            throw unsupported(precision + "-bit");
        }
        if (count != 1 && count != 3 && count != 4) {
            throw Fault.UNSUPPORTED.error("a JPEG file of " + count + " channels is not grey, colour or CMYK");
        }
        List<Frame.Component> components = new ArrayList<>();
        for (int c = 0; c < count; c++) {
            int id = payload.get() & 0xFF;
            int factors = payload.get() & 0xFF;
            int across = factors >> 4;
            int down = factors & 15;
            int table = Tables.checked(payload.get() & 0xFF);
            if (Math.min(across, down) < 1 || Math.max(across, down) > MOST_BLOCKS_ON_A_SIDE) {
                throw Fault.CORRUPT.error("the JPEG file states a sampling factor of " + across + "x" + down);
            }
            // Factors are relative, so those of a lone component mean nothing (A.2.2).
            components.add(new Frame.Component(id, count == 1 ? 1 : across, count == 1 ? 1 : down, table));
        }
        frame = new Frame(width, height, code == Marker.SOF_PROGRESSIVE, List.copyOf(components));
    }

    private void readHeight(ByteBuffer payload) {
        if (frame != null && frame.height() == 0) {
            frame = new Frame(frame.width(), payload.getChar(), frame.progressive(), frame.components());
        }
    }

    private void readScan(ByteBuffer payload, int start) {
        Frame header = frame;
        if (header == null) {
            throw Fault.CORRUPT.error("the JPEG file has a scan before its frame header");
        }
        if (scans.size() == MOST_SCANS) {
            throw Fault.LIMIT.error("the JPEG file is past the limit of " + MOST_SCANS + " scans");
        }
        byte[] selectors = new byte[2 * (payload.get() & 0xFF)];
        payload.get(selectors);
        Band band = header.progressive() ? readBand(payload, selectors.length / 2) : Band.WHOLE;
        List<ScanHeader.Member> members = new ArrayList<>();
        // Some writers repeat an id, so each selector takes the first such component that is still free.
        Set<Integer> taken = new HashSet<>(header.progressive() ? Set.of() : scanned.keySet());
        for (int i = 0; i < selectors.length; i += 2) {
            int component = componentOf(header, selectors[i] & 0xFF, taken);
            taken.add(component);
            members.add(new ScanHeader.Member(
                    component,
                    tables.code(false, band.isDc() && !band.refines() ? (selectors[i + 1] >> 4) & 15 : 0),
                    tables.code(true, band.last() > 0 ? selectors[i + 1] & 15 : 0)));
        }
        if (members.isEmpty()) {
            throw Fault.CORRUPT.error("the JPEG file has a scan of no channels");
        }
        for (ScanHeader.Member member : members) {
            int number = header.component(member.component()).table();
            scanned.putIfAbsent(member.component(), tables.quantization(number));
        }
        scans.add(new ScanHeader(List.copyOf(members), band, restartInterval, start));
    }

    private static Band readBand(ByteBuffer payload, int members) {
        int first = payload.get() & 0xFF;
        int last = payload.get() & 0xFF;
        int bits = payload.get() & 0xFF;
        boolean valid = first == 0 ? last == 0 : first <= last && last <= Block.LAST && members == 1;
        if (!valid || (bits & 15) > LARGEST_SHIFT) {
            throw Fault.CORRUPT.error("the JPEG file has a progressive scan with impossible parameters");
        }
        return new Band(first, last, bits > 15, bits & 15);
    }

    private static int componentOf(Frame header, int id, Set<Integer> taken) {
        for (int c = 0; c < header.count(); c++) {
            if (header.component(c).id() == id && !taken.contains(c)) {
                return c;
            }
        }
        throw Fault.CORRUPT.error("the JPEG file has a scan of channel " + id + ", which is unknown or repeated");
    }
}
