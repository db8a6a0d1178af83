package org.polymagick.internal.codec;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Compression;
import org.polymagick.value.Endian;
import org.polymagick.value.Geometry;
import org.polymagick.value.Interlace;
import org.polymagick.value.Size;

/** Reads what the user asks of a codec, and checks it against what the format can do. */
public final class Demands {
    private Demands() {}

    /** The compression that the user set, or else the first of those that the format offers. */
    public static Compression compression(Image image, String format, Compression... offered) {
        Compression asked = Objects.requireNonNullElse(image.find(Keys.COMPRESSION), offered[0]);
        if (!List.of(offered).contains(asked)) {
            throw Fault.OPTION.error(format + " has no compression " + asked.keyword() + "; it takes "
                    + Stream.of(offered).map(Compression::keyword).collect(Collectors.joining(" or ")));
        }
        return asked;
    }

    /** Refuses an image that is longer on a side than the format can say. */
    public static void sides(Image image, String format, int most) {
        if (image.width() > most || image.height() > most) {
            throw Fault.OPTION.error(format + " holds at most " + most + " pixels on a side, and the image is "
                    + image.size() + "; resize it first");
        }
    }

    /** The size that the user set for a file without a header. The reader moves past the bytes that its offset skips. */
    public static Size rawSize(Attributes settings, HeaderReader in) {
        Geometry size = settings.find(Keys.SIZE);
        if (size == null || size.width(0) < 1 || size.height(0) < 1 || size.x(0) < 0) {
            throw Fault.OPTION.error(in.format() + " has no header; set its size first, as in size: '640x480'");
        }
        return in.skip((long) size.x(0)).size((long) size.width(0), (long) size.height(0));
    }

    /** A count of bytes for a field of 32 bits. */
    public static int bytes(long count, String format) {
        if (count > 0xFFFF_FFFFL) {
            throw Fault.OPTION.error(format + " holds at most 4 GiB, and the image takes " + (count >> 20) + " MiB");
        }
        return (int) count;
    }

    /** Whether the user asked for interlacing of any kind, in a format that has only one. */
    public static boolean interlacing(Image image) {
        Interlace interlace = image.find(Keys.INTERLACE);
        return interlace != null && interlace != Interlace.NONE;
    }

    /** The byte order that the user set. Without one ImageMagick uses the machine's, which today is the low byte first. */
    public static ByteOrder byteOrder(Attributes settings) {
        return settings.find(Keys.ENDIAN) == Endian.MSB ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }
}
