package org.polymagick.internal.codec.jpeg;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ImageResources;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.OptionalLibrary;
import org.polymagick.internal.kernel.metadata.XmpSplit;
import org.polymagick.value.Density;
import org.polymagick.value.Units;

/** Writes the segments that say something about a picture. A block that does not fit is left out, with a warning. */
final class MetadataWriter {
    private static final int MOST_ICC_PARTS = 255;

    /** Version 100, no flags, and the transform for YCCK. */
    private static final byte[] ADOBE_YCCK = {0, 100, 0, 0, 0, 0, 2};

    private final Image image;
    private final SegmentWriter out;

    MetadataWriter(Image image, SegmentWriter out) {
        this.image = image;
        this.out = out;
    }

    void write(ColorModel model) {
        // JFIF is only for grey and YCbCr, but readers take it in CMYK too, and it is where they look for the density.
        if (model != ColorModel.YCCK || image.find(Keys.DENSITY) != null) {
            segment(Segment.JFIF, jfif());
        }
        exif();
        xmp(image.profile(Profiles.XMP));
        icc(image.profile(Profiles.ICC));
        inParts(Segment.PHOTOSHOP, ImageResources.blockFor(image));
        if (model == ColorModel.YCCK) {
            segment(Segment.ADOBE, ADOBE_YCCK);
        }
        String comment = image.property("comment");
        inParts(Segment.COMMENT, comment == null ? null : comment.getBytes(StandardCharsets.UTF_8));
    }

    private void exif() {
        byte[] exif = Exif.blockFor(image);
        if (exif != null && !fits(exif, Segment.EXIF.capacity(), "EXIF block")) {
            // The orientation must stay, or the picture would show on its side.
            exif = Exif.blockFor(image.withProfile(Profiles.EXIF, null));
        }
        if (exif != null) {
            segment(Segment.EXIF, exif);
        }
    }

    private void xmp(byte @Nullable [] packet) {
        int capacity = Segment.XMP.capacity();
        boolean large = packet != null && packet.length > capacity;
        if (packet == null || (large && !OptionalLibrary.XMPCORE.isPresentElseWarn("keeping XMP of over 64 KB"))) {
            return;
        }
        XmpSplit split = large ? XmpSplit.of(packet, capacity) : null;
        if (split != null) {
            segment(Segment.XMP, split.packet());
            ExtendedXmp.segments(split.extension(), split.digest())
                    .forEach(part -> segment(Segment.EXTENDED_XMP, part));
        } else if (fits(packet, capacity, "malformed XMP packet")) {
            segment(Segment.XMP, packet);
        }
    }

    /** Version 1.01, without a thumbnail. As in PerlMagick, a density without a unit is taken to be in inches. */
    private byte[] jfif() {
        Density density = image.find(Keys.DENSITY);
        int units = density == null ? 0 : image.get(Keys.UNITS) == Units.PIXELS_PER_CENTIMETER ? 2 : 1;
        return ByteBuffer.allocate(9)
                .putShort((short) 0x0101)
                .put((byte) units)
                .putChar(whole(density == null ? 1 : density.x()))
                .putChar(whole(density == null ? 1 : density.y()))
                .array();
    }

    private static char whole(double density) {
        return (char) Math.max(1, Math.min(Character.MAX_VALUE, Math.round(density)));
    }

    private void icc(byte @Nullable [] profile) {
        int capacity = Segment.ICC.capacity() - 2;
        if (profile != null && fits(profile, capacity * MOST_ICC_PARTS, "ICC profile")) {
            List<byte[]> parts = split(profile, capacity);
            for (int i = 0; i < parts.size(); i++) {
                byte[] numbers = {(byte) (i + 1), (byte) parts.size()};
                out.segment(Segment.ICC.marker(), Segment.ICC.signature(), numbers, parts.get(i));
            }
        }
    }

    private void inParts(Segment kind, byte @Nullable [] block) {
        if (block != null) {
            split(block, kind.capacity()).forEach(part -> segment(kind, part));
        }
    }

    private static List<byte[]> split(byte[] block, int capacity) {
        return IntStream.range(0, Frame.divideUp(block.length, capacity))
                .mapToObj(i -> Arrays.copyOfRange(block, i * capacity, Math.min(block.length, (i + 1) * capacity)))
                .toList();
    }

    private void segment(Segment kind, byte[] body) {
        out.segment(kind.marker(), kind.signature(), body);
    }

    private static boolean fits(byte[] block, int capacity, String name) {
        if (block.length > capacity) {
            Fault.LIMIT.warn(
                    "the " + name + " is left out: it has " + block.length + " bytes, and a JPEG holds " + capacity);
        }
        return block.length <= capacity;
    }
}
