package org.polymagick.internal.codec.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.tiff.Directory;
import org.polymagick.internal.image.tiff.DirectoryReader;
import org.polymagick.internal.image.tiff.DirectoryWriter;
import org.polymagick.internal.image.tiff.Field;
import org.polymagick.internal.image.tiff.Flavor;
import org.polymagick.internal.image.tiff.Tag;

/** Moves EXIF between a page, which has it among its own directories, and a block, which is a TIFF with no pixels. */
final class ExifTransfer {
    /** The texts that describe a page, by the names that ImageMagick gives their properties. */
    static final Map<Integer, String> TEXTS = Map.of(
            Tag.DOCUMENT_NAME, "tiff:document",
            Tag.DESCRIPTION, "comment",
            Tag.MAKE, "tiff:make",
            Tag.MODEL, "tiff:model",
            Tag.PAGE_NAME, "label",
            Tag.SOFTWARE, "tiff:software",
            Tag.DATE_TIME, "tiff:timestamp",
            Tag.ARTIST, "tiff:artist",
            Tag.HOST_COMPUTER, "tiff:hostcomputer",
            Tag.COPYRIGHT, "tiff:copyright");

    /** A page with none of these has nothing that is worth a block. */
    private static final Set<Integer> TELLING =
            Set.of(Tag.EXIF, Tag.GPS, Tag.MAKE, Tag.MODEL, Tag.ARTIST, Tag.COPYRIGHT);

    private static final Set<Integer> GEOMETRY =
            Set.of(Tag.ORIENTATION, Tag.X_RESOLUTION, Tag.Y_RESOLUTION, Tag.RESOLUTION_UNIT);

    private ExifTransfer() {}

    /** The block for a page, or null. */
    static byte @Nullable [] blockOf(Directory page, DirectoryReader reader, ByteOrder order) {
        if (TELLING.stream().noneMatch(page::has)) {
            return null;
        }
        Flavor flavor = new Flavor(order, false);
        DirectoryWriter first = new DirectoryWriter(flavor);
        copy(page, reader, first);
        page.fields().forEach((tag, field) -> {
            if (GEOMETRY.contains(tag) && field.type() < Field.LONG8) {
                first.put(tag, field);
            }
        });
        byte[] header = flavor.header();
        byte[] rest = first.bytes(header.length, 0);
        return ByteBuffer.allocate(header.length + rest.length)
                .put(header)
                .put(rest)
                .array();
    }

    /** Adds to a page what a block has besides its thumbnail. A damaged block has nothing. */
    static void addTo(DirectoryWriter page, byte[] block) {
        ByteBuffer data = ByteBuffer.wrap(block);
        Flavor flavor = Flavor.of(data);
        if (flavor != null) {
            DirectoryReader reader = new DirectoryReader(data, flavor);
            Directory first = reader.at(reader.first());
            if (first != null) {
                copy(first, reader, page);
            }
        }
    }

    private static void copy(Directory first, DirectoryReader reader, DirectoryWriter to) {
        first.fields().forEach((tag, field) -> {
            boolean text = TEXTS.containsKey(tag) && tag != Tag.PAGE_NAME;
            if (text || tag == Tag.RATING || (tag >= Tag.WINDOWS_TITLE && tag <= Tag.WINDOWS_SUBJECT)) {
                to.put(tag, field);
            }
        });
        copyChild(first, Tag.EXIF, reader, to);
        copyChild(first, Tag.GPS, reader, to);
    }

    private static void copyChild(Directory parent, int pointer, DirectoryReader reader, DirectoryWriter to) {
        Directory child = reader.child(parent, pointer, 0);
        if (child == null || child.fields().isEmpty()) {
            return;
        }
        DirectoryWriter copy = to.child(pointer);
        child.fields().forEach((tag, field) -> {
            if (tag != Tag.INTEROPERABILITY && field.type() <= Field.DOUBLE) {
                copy.put(tag, field);
            }
        });
        if (pointer == Tag.EXIF) {
            copyChild(child, Tag.INTEROPERABILITY, reader, copy);
        }
    }
}
