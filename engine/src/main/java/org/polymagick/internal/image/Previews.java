package org.polymagick.internal.image;

import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.internal.pixel.Pixels;

/**
 * The small copies of a picture that its metadata may hold. They would still show what has been cropped away or painted
 * over, so they are written only together with the very pixels that they were read with.
 */
public final class Previews {
    /** The pixels are held weakly: they are only ever compared. */
    private static final Key<WeakReference<Pixels>> SUBJECT = Key.fact(null);

    /** The start of a JPEG, then a table, a comment or an application segment. */
    private static final Pattern JPEG_START = Pattern.compile("\\xFF\\xD8\\xFF[\\xC4\\xDB\\xE0-\\xEF\\xFE]");

    private static final String JPEG_END = "\377\331";

    private Previews() {}

    /** The image, whose blocks came with its pixels. */
    public static Image trusted(Image image) {
        return image.with(SUBJECT, new WeakReference<>(image.pixels()));
    }

    /** The image, whose blocks may be those of another picture. */
    public static Image distrusted(Image image) {
        return image.with(SUBJECT, null);
    }

    static boolean areCurrent(Image image) {
        WeakReference<Pixels> subject = image.find(SUBJECT);
        return subject != null && subject.refersTo(image.pixels());
    }

    /** A copy of the block in which the thumbnail, and any JPEG in a maker note, is cut off or overwritten with zeros. */
    static byte[] erasedFromExif(byte[] stored) {
        byte[] block = stored.clone();
        TiffBlock tiff = new TiffBlock(block);
        int directory = tiff.second();
        boolean jpeg = tiff.has(directory, Tag.JPEG_STREAM);
        int start = tiff.value(directory, jpeg ? Tag.JPEG_STREAM : Tag.STRIP_OFFSETS);
        int size = tiff.value(directory, jpeg ? Tag.JPEG_STREAM_LENGTH : Tag.STRIP_BYTE_COUNTS);
        tiff.unlinkSecond();
        if (start > Math.max(directory, tiff.first()) && start < block.length && size > 0) {
            boolean last = size >= block.length - start - 1; // A byte of padding may follow.
            if (last) {
                block = Arrays.copyOf(block, start);
            } else {
                Arrays.fill(block, start, start + size, (byte) 0);
            }
        }
        eraseJpegs(block);
        return block;
    }

    private static void eraseJpegs(byte[] block) {
        String bytes = new String(block, StandardCharsets.ISO_8859_1);
        Matcher start = JPEG_START.matcher(bytes);
        for (int from = 0; start.find(from); ) {
            int end = bytes.indexOf(JPEG_END, start.end());
            if (end < 0) {
                return;
            }
            from = end + JPEG_END.length();
            Arrays.fill(block, start.start(), from, (byte) 0);
        }
    }
}
