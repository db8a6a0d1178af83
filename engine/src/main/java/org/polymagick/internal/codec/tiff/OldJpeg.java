package org.polymagick.internal.codec.tiff;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.polymagick.internal.image.tiff.Directory;
import org.polymagick.internal.image.tiff.Field;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Size;

/**
 * Makes JPEG streams of the blocks of TIFF 6.0's withdrawn section 22. Scanners point to a whole JPEG file, or to its
 * header with the coded data in the strips, or list bare tables in fields. A block starts afresh, as after a restart.
 */
final class OldJpeg {
    private static final int START = 0xFFD8;
    private static final int END = 0xFFD9;
    private static final int BASELINE_FRAME = 0xFFC0;
    private static final int EXTENDED_FRAME = 0xFFC1;
    private static final int CODES = 0xFFC4;
    private static final int FIRST_RESTART = 0xFFD0;
    private static final int SCAN = 0xFFDA;
    private static final int QUANTIZATION = 0xFFDB;
    private static final int RESTART_INTERVAL = 0xFFDD;
    private static final int COEFFICIENTS = 64;
    private static final int CODE_LENGTHS = 16;
    private static final int MOST_SEGMENTS = 64;

    private final Page page;
    private final ByteArrayOutputStream tables = new ByteArrayOutputStream();
    private final Set<Integer> found = new HashSet<>();
    private byte[] frame;
    private byte[] scan;

    private OldJpeg(Page page) {
        this.page = page;
        int count = page.grid().stride();
        Size luma = page.subsampling();
        ByteBuffer frameBody = ByteBuffer.allocate(6 + 3 * count);
        ByteBuffer scanBody = ByteBuffer.allocate(4 + 2 * count);
        frameBody.put((byte) Byte.SIZE).putInt(0).put((byte) count);
        scanBody.put((byte) count);
        for (int c = 0; c < count; c++) {
            frameBody.put((byte) c).put((byte) (c == 0 ? luma.width() << 4 | luma.height() : 0x11));
            frameBody.put((byte) c);
            // With no codes listed, the standard ones for luma and chroma apply.
            int codes = page.directory().has(Tag.JPEG_DC_CODES) ? c : Math.min(c, 1);
            scanBody.put((byte) c).put((byte) (codes << 4 | codes));
        }
        frame = frameBody.array();
        scan = scanBody.put((byte) 0).put((byte) (COEFFICIENTS - 1)).array();
    }

    /** The page with one block, if it points to a whole JPEG file, whose strips are then often wrong; else itself. */
    static Page simplified(Page page) {
        Directory directory = page.directory();
        long start = directory.integer(Tag.JPEG_STREAM, 0, 0);
        long length = directory.integer(Tag.JPEG_STREAM_LENGTH, 0, 0);
        ByteBuffer file = page.bytes(start, length == 0 ? Integer.MAX_VALUE : length);
        if (page.scheme() != Scheme.OLD_JPEG || start == 0 || marker(file, 0) != START) {
            return page;
        }
        OldJpeg header = new OldJpeg(page);
        int data = header.readSegments(file);
        boolean ends = file.limit() > data + 2 && marker(file, file.limit() - 2) == END;
        if (!header.found.contains(SCAN) || !(page.listedBlocks() == 0 || (length > 0 && ends))) {
            return page;
        }
        Map<Integer, Field> fields = new TreeMap<>(directory.fields());
        fields.keySet().removeAll(Set.of(Tag.TILE_OFFSETS, Tag.TILE_BYTE_COUNTS, Tag.JPEG_TABLES));
        fields.put(Tag.STRIP_OFFSETS, Field.of(Field.LONG8, start));
        fields.put(Tag.STRIP_BYTE_COUNTS, Field.of(Field.LONG8, file.limit()));
        Grid old = page.grid();
        Grid one = new Grid(old.width(), old.height(), old.width(), old.height(), false, old.samples(), false);
        return new Page(
                page.data(), new Directory(fields, 0, false), one, page.coding(), Scheme.JPEG, Predictor.NONE, 1);
    }

    static ByteBuffer stream(Page page, int index) {
        OldJpeg parts = new OldJpeg(page);
        long header = page.directory().integer(Tag.JPEG_STREAM, 0, 0);
        int headerLength = header == 0 ? 0 : parts.readSegments(page.bytes(header, Integer.MAX_VALUE));
        if (index > 0) {
            parts.readSegments(page.block(0));
        }
        ByteBuffer block = page.block(index);
        long overlap = header + headerLength - page.offset(index);
        int start = overlap > 0 && overlap <= headerLength
                ? (int) Math.min(overlap, block.limit())
                : parts.readSegments(block);
        return JpegExpander.joined(
                parts.header(page.grid()
                        .rowsOf(index / page.grid().across() % page.grid().down())),
                block.slice(start, block.limit() - start),
                ByteBuffer.allocate(2).putChar(0, (char) END));
    }

    /** Takes the segments that the bytes start with, and returns where the coded data start. */
    private int readSegments(ByteBuffer bytes) {
        int at = 0;
        for (int i = 0; i < MOST_SEGMENTS; i++) {
            int marker = marker(bytes, at);
            int length = marker(bytes, at + 2);
            if (marker >= FIRST_RESTART && marker <= START) {
                at += 2;
                continue;
            } else if (marker < BASELINE_FRAME || marker == END || length < 2 || length > bytes.limit() - at - 2) {
                break;
            }
            byte[] body = new byte[length - 2];
            bytes.get(at + 4, body);
            at += 2 + length;
            found.add(marker);
            if (marker == SCAN) {
                scan = body;
                break;
            } else if (marker == BASELINE_FRAME || marker == EXTENDED_FRAME) {
                frame = body.length > 6 ? body : frame;
            } else {
                segment(marker, ByteBuffer.wrap(body));
            }
        }
        return at;
    }

    private ByteBuffer header(int rows) {
        Directory directory = page.directory();
        for (int c = 0; c < page.grid().stride(); c++) {
            if (!found.contains(QUANTIZATION)) {
                table(QUANTIZATION, c, page.bytes(listed(Tag.JPEG_QUANTIZATION, c), COEFFICIENTS));
            }
            if (!found.contains(CODES) && directory.has(Tag.JPEG_DC_CODES)) {
                table(CODES, c, codes(listed(Tag.JPEG_DC_CODES, c)));
                table(CODES, 0x10 | c, codes(listed(Tag.JPEG_AC_CODES, c)));
            }
        }
        if (!found.contains(RESTART_INTERVAL)) {
            int interval = directory.integer(Tag.JPEG_RESTART_INTERVAL, 0);
            segment(RESTART_INTERVAL, ByteBuffer.allocate(2).putChar(0, (char) interval));
        }
        char columns = (char) page.grid().blockWidth();
        segment(EXTENDED_FRAME, ByteBuffer.wrap(frame).putChar(1, (char) rows).putChar(3, columns));
        // Writers leave nonsense in the scan's last three bytes, which a sequential decoder does not read.
        segment(SCAN, ByteBuffer.wrap(scan));
        return JpegExpander.joined(
                ByteBuffer.allocate(2).putChar(0, (char) START), ByteBuffer.wrap(tables.toByteArray()));
    }

    /** A component's table, or the last one if fewer are listed. */
    private long listed(int tag, int component) {
        Directory directory = page.directory();
        if (!directory.has(tag)) {
            throw Fault.CORRUPT.error("the TIFF file lacks the tables of its old-style JPEG");
        }
        return directory.integer(tag, Math.min(component, directory.count(tag) - 1), 0);
    }

    private ByteBuffer codes(long offset) {
        ByteBuffer counts = page.bytes(offset, CODE_LENGTHS);
        int symbols = 0;
        while (counts.hasRemaining()) {
            symbols += counts.get() & 0xFF;
        }
        return page.bytes(offset, (long) CODE_LENGTHS + symbols);
    }

    private void table(int marker, int number, ByteBuffer values) {
        segment(marker, JpegExpander.joined(ByteBuffer.wrap(new byte[] {(byte) number}), values));
    }

    private void segment(int marker, ByteBuffer body) {
        tables.writeBytes(ByteBuffer.allocate(4 + body.limit())
                .putChar((char) marker)
                .putChar((char) (2 + body.limit()))
                .put(body)
                .array());
    }

    private static int marker(ByteBuffer bytes, int at) {
        return at <= bytes.limit() - 2 ? bytes.getChar(at) : 0;
    }
}
