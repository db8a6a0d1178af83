package org.polymagick.internal.codec.jpeg;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Previews;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.value.Density;
import org.polymagick.value.Units;

/** Collects the segments that say something about a picture. */
final class MetadataReader {
    private static final int JFIF_UNITS = 2;
    private static final int JFIF_DENSITY = 3;
    private static final int ADOBE_TRANSFORM = 6;

    private final Map<Segment, List<ByteBuffer>> bodies = new EnumMap<>(Segment.class);

    void accept(int code, ByteBuffer payload) {
        for (Segment kind : Segment.values()) {
            ByteBuffer body = kind.body(code, payload);
            if (body != null && body.hasRemaining()) {
                bodies.computeIfAbsent(kind, unused -> new ArrayList<>()).add(body);
            }
        }
    }

    /** What the components mean. T.81 does not say, so these are the guesses that libjpeg has made customary. */
    ColorModel colorModel(Frame frame) {
        ByteBuffer adobe = first(Segment.ADOBE, ADOBE_TRANSFORM + 1);
        boolean untransformed = adobe != null && adobe.get(ADOBE_TRANSFORM) == 0;
        if (frame.count() == 1) {
            return ColorModel.GRAY;
        } else if (frame.count() == 4) {
            return adobe == null ? ColorModel.CMYK : untransformed ? ColorModel.INVERTED_CMYK : ColorModel.YCCK;
        }
        boolean namedRgb =
                IntStream.range(0, 3).allMatch(c -> frame.component(c).id() == "RGB".charAt(c));
        boolean rgb = !bodies.containsKey(Segment.JFIF) && (adobe != null ? untransformed : namedRgb);
        return rgb ? ColorModel.RGB : ColorModel.YCBCR;
    }

    /** The image with all that was found. */
    Image attachTo(Image bare) {
        byte[] exif = exif();
        ByteBuffer first = first(Segment.XMP, 1);
        byte[] xmp = first == null ? null : joined(List.of(first));
        Image image = exif == null ? Previews.trusted(bare) : Exif.attach(bare, exif);
        return withJfifDensity(image)
                .withProfile(Profiles.ICC, icc())
                .withProfile(Profiles.XMP, xmp == null ? null : ExtendedXmp.joined(xmp, all(Segment.EXTENDED_XMP)))
                .withProfile(Profiles.PHOTOSHOP, joined(all(Segment.PHOTOSHOP)))
                .withProperty("comment", comment());
    }

    /** EXIF's density wins, as in PerlMagick. */
    private Image withJfifDensity(Image image) {
        ByteBuffer jfif = first(Segment.JFIF, JFIF_DENSITY + 4);
        if (jfif == null || image.find(Keys.DENSITY) != null) {
            return image;
        }
        int x = jfif.getChar(JFIF_DENSITY);
        int y = jfif.getChar(JFIF_DENSITY + 2);
        Units units =
                switch (jfif.get(JFIF_UNITS)) {
                    case 1 -> Units.PIXELS_PER_INCH;
                    case 2 -> Units.PIXELS_PER_CENTIMETER;
                    default -> Units.UNDEFINED;
                };
        // 1x1 is what writers put when they know no density.
        return x * (long) y <= 1
                ? image
                : image.with(Keys.DENSITY, new Density(x, y)).with(Keys.UNITS, units);
    }

    /** The first block, with the segments that continue it. One with a TIFF header of its own is another block. */
    private byte @Nullable [] exif() {
        List<ByteBuffer> parts = all(Segment.EXIF);
        int end = Math.min(1, parts.size());
        while (end < parts.size() && !startsTiff(parts.get(end))) {
            end++;
        }
        return joined(parts.subList(0, end));
    }

    private static boolean startsTiff(ByteBuffer body) {
        return body.limit() >= 4 && (body.getInt(0) == 0x49492A00 || body.getInt(0) == 0x4D4D002A);
    }

    /** Each part starts with its number and the count of parts (ICC.1, annex B.4). */
    private byte @Nullable [] icc() {
        SortedMap<Integer, ByteBuffer> parts = new TreeMap<>();
        int count = 0;
        for (ByteBuffer body : all(Segment.ICC)) {
            if (body.limit() > 2) {
                parts.putIfAbsent(body.get(0) & 0xFF, body.slice(2, body.limit() - 2));
                count = Math.max(count, body.get(1) & 0xFF);
            }
        }
        byte[] profile = joined(parts.values());
        // Writers miscount the parts, so the size that the profile itself states has the last word.
        if (profile != null
                && parts.size() < count
                && (profile.length < 4 || ByteBuffer.wrap(profile).getInt() != profile.length)) {
            Fault.CORRUPT.warn(
                    "the ICC profile is ignored: the JPEG file has " + parts.size() + " of its " + count + " parts");
            return null;
        }
        return profile;
    }

    private @Nullable String comment() {
        byte[] bytes = joined(all(Segment.COMMENT));
        return bytes == null ? null : Texts.decode(bytes).replace("\0", "");
    }

    private List<ByteBuffer> all(Segment kind) {
        return bodies.getOrDefault(kind, List.of());
    }

    private @Nullable ByteBuffer first(Segment kind, int leastBytes) {
        List<ByteBuffer> found = all(kind);
        return found.isEmpty() || found.get(0).limit() < leastBytes ? null : found.get(0);
    }

    private static byte @Nullable [] joined(Collection<ByteBuffer> parts) {
        if (parts.isEmpty()) {
            return null;
        }
        int length = parts.stream().mapToInt(ByteBuffer::limit).sum();
        Job.current().limits().checkMemory(length, "a block of JPEG metadata");
        ByteBuffer whole = ByteBuffer.allocate(length);
        parts.forEach(part -> whole.put(part.duplicate()));
        return whole.array();
    }
}
