package org.polymagick.internal.delegate;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;

/** Finds the metadata items of a HEIF or AVIF file (ISO/IEC 14496-12, 8.11), which older programs do not pass on. */
final class HeifItems {
    /** A "full" box starts with a version and flags. */
    static final int FULL = 4;

    private HeifItems() {}

    static List<Box> meta(ByteBuffer file) {
        return Box.first(Box.all(file, 0), "meta")
                .map(meta -> Box.all(meta.body(), FULL))
                .orElse(List.of());
    }

    /** The image with the file's EXIF and XMP, unless it has them. */
    static Image attach(Image image, ByteBuffer file) {
        try {
            Optional<byte[]> exif = item(file, "Exif").map(Box::exif);
            Optional<byte[]> xmp = item(file, "mime").map(item -> item.bytes(0));
            return Exchange.withMetadata(
                    image, exif, xmp.filter(text -> Texts.decode(text).contains("<rdf:RDF")));
        } catch (BufferUnderflowException | IndexOutOfBoundsException | ArithmeticException e) {
            Fault.CORRUPT.warn("the file's EXIF and XMP are left out, because its list of items is damaged");
            return image;
        }
    }

    private static Optional<Box> item(ByteBuffer file, String type) {
        List<Box> meta = meta(file);
        List<Box> entries = Box.first(meta, "iinf")
                .map(list -> Box.all(list.body(), FULL + (list.body().get(0) == 0 ? 2 : 4)))
                .orElse(List.of());
        for (Box entry : entries) {
            int idBytes = entry.body().get(0) == 2 ? 2 : 4;
            if (Box.letters(entry.body(), FULL + idBytes + 2).equals(type)) {
                long id = number(entry.body().slice(FULL, idBytes), idBytes);
                return Box.first(meta, "iloc")
                        .flatMap(locations -> locate(id, locations.body().duplicate(), file, meta))
                        .map(data -> new Box(type, data));
            }
        }
        return Optional.empty();
    }

    /** Metadata is written in one piece, so the first extent is all of it. */
    private static Optional<ByteBuffer> locate(long id, ByteBuffer list, ByteBuffer file, List<Box> meta) {
        int version = list.getInt() >>> 24;
        int sizes = list.getChar();
        int idBytes = version < 2 ? 2 : 4;
        for (long left = number(list, idBytes); left > 0; left--) {
            Job.current().checkpoint();
            long item = number(list, idBytes);
            boolean inline = version > 0 && (list.getChar() & 15) == 1;
            boolean inThisFile = list.getChar() == 0;
            long base = number(list, (sizes >> 4) & 15);
            for (int extents = list.getChar(); extents > 0; extents--) {
                number(list, version > 0 ? sizes & 15 : 0);
                long from = base + number(list, sizes >> 12);
                long length = number(list, (sizes >> 8) & 15);
                if (item == id && inThisFile) {
                    return (inline ? Box.first(meta, "idat").map(Box::body) : Optional.of(file))
                            .map(data -> data.slice(Math.toIntExact(from), Math.toIntExact(length)));
                }
            }
        }
        return Optional.empty();
    }

    private static long number(ByteBuffer data, int bytes) {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            value = value << 8 | Byte.toUnsignedInt(data.get());
        }
        return value;
    }
}
