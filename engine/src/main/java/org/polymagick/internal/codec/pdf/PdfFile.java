package org.polymagick.internal.codec.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.polymagick.internal.job.Fault;

/** The numbered objects of a PDF file as they are written, and the table that finds them (ISO 32000-1, 7.5). */
final class PdfFile extends OutputStream {
    /** A position in the table has ten digits. */
    private static final long LARGEST = 9_999_999_999L;

    private final OutputStream out;
    private final List<Long> positions = new ArrayList<>();
    private long position;

    /** Writes the data of a stream. */
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The number of an object, which is spelt as a reference to it. */
    record Reference(int number) {
        @Override
        public String toString() {
            return number + " 0 R";
        }
    }

    PdfFile(OutputStream out) throws IOException {
        this.out = out;
        // The comment tells programs that move files that this one is not text.
        text("%PDF-1.5\n%\377\376\375\374\n");
    }

    /** The number of an object that is yet to be written. */
    Reference reserve() {
        positions.add(0L);
        return new Reference(positions.size());
    }

    void object(Reference reference, String body) throws IOException {
        begin(reference);
        text(body + "\nendobj\n");
    }

    /** The length follows as an object of its own, so the data need not be held. */
    void stream(Reference reference, String entries, Content content) throws IOException {
        Reference length = reserve();
        begin(reference);
        text("<< " + entries + " /Length " + length + " >>\nstream\n");
        long start = position;
        content.writeTo(this);
        long count = position - start;
        text("\nendstream\nendobj\n");
        object(length, Long.toString(count));
    }

    private void begin(Reference reference) throws IOException {
        if (position > LARGEST) {
            throw Fault.LIMIT.error("a PDF file holds at most 10 GB; write fewer pages, or choose JPEG compression");
        }
        positions.set(reference.number() - 1, position);
        text(reference.number() + " 0 obj\n");
    }

    void finish(Reference catalog, Reference information) throws IOException {
        long table = position;
        int size = positions.size() + 1;
        text("xref\n0 " + size + "\n0000000000 65535 f \n");
        for (long each : positions) {
            text(String.format(Locale.ROOT, "%010d 00000 n \n", each));
        }
        text("trailer\n<< /Size " + size + " /Root " + catalog + " /Info " + information + " >>\n");
        text("startxref\n" + table + "\n%%EOF\n");
    }

    private void text(String text) throws IOException {
        write(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    @Override
    public void write(int value) throws IOException {
        out.write(value);
        position++;
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        out.write(bytes, from, count);
        position += count;
    }
}
