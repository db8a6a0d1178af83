package org.polymagick.internal.attribute;

import com.drew.lang.ByteArrayReader;
import com.drew.lang.Rational;
import com.drew.lang.SequentialByteArrayReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.Tag;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.iptc.IptcDirectory;
import com.drew.metadata.photoshop.PhotoshopReader;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.text.Names;

/** The fields of EXIF and IPTC blocks, read with metadata-extractor and printed as they are stored. */
public final class EmbeddedTags {
    /** The standard's names for the tags that the library calls something else. */
    private static final Map<String, String> LIBRARY_NAMES = Map.of(
            "pixelxdimension", "exifimagewidth",
            "pixelydimension", "exifimageheight",
            "exifimagelength", "exifimageheight",
            "imagelength", "imageheight",
            "photographicsensitivity", "isospeedratings",
            "focallengthin35mmfilm", "focallength35",
            "whitebalance", "whitebalancemode",
            "offsettime", "timezone",
            "offsettimeoriginal", "timezoneoriginal",
            "imageuniqueid", "uniqueimageid");

    private EmbeddedTags() {}

    /** An EXIF field by name, as in exif:DateTimeOriginal; exif:* gives a line for each. */
    @Attribute("exif:")
    public static @Nullable String exif(Image image, String name) {
        byte[] block = image.profile(Profiles.EXIF) == null ? null : Exif.blockFor(image);
        Metadata metadata = new Metadata();
        if (block != null) {
            new ExifReader().extract(new ByteArrayReader(block), metadata);
        }
        Map<String, String> lines = new TreeMap<>();
        for (Directory directory : metadata.getDirectoriesOfType(ExifDirectoryBase.class)) {
            for (Tag tag : directory.getTags()) {
                String own = tag.getTagName().replaceAll("\\W", "");
                String text = text(directory.getObject(tag.getTagType()));
                if (Names.key(own).equals(LIBRARY_NAMES.getOrDefault(Names.key(name), Names.key(name)))) {
                    return text;
                }
                lines.putIfAbsent(own, "exif:" + own + "=" + text + "\n");
            }
        }
        return name.equals("*") ? String.join("", lines.values()) : image.property("exif:" + name);
    }

    /** An IPTC field by record and number, as in iptc:2:25; repeated ones are joined by semicolons. */
    @Attribute("iptc:")
    public static @Nullable String iptc(Image image, String name) {
        if (!name.matches("\\d{1,3}:\\d{1,3}")) {
            throw new IllegalArgumentException(
                    "an IPTC field is a record and a number, as in iptc:2:25, not '" + name + "'");
        }
        byte[] block = image.profile(Profiles.PHOTOSHOP);
        Metadata metadata = new Metadata();
        if (block != null) {
            new PhotoshopReader().extract(new SequentialByteArrayReader(block), block.length, metadata);
        }
        int[] numbers =
                Arrays.stream(name.split(":", -1)).mapToInt(Integer::parseInt).toArray();
        IptcDirectory fields = metadata.getFirstDirectoryOfType(IptcDirectory.class);
        String[] values = fields == null ? null : fields.getStringArray((numbers[0] << 8) | numbers[1]);
        return values == null ? null : String.join(";", values);
    }

    private static String text(Object value) {
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> value instanceof byte[] bytes
                            ? Integer.toString(Byte.toUnsignedInt(bytes[i]))
                            : text(Array.get(value, i)))
                    .collect(Collectors.joining(", "));
        }
        return value instanceof Rational ratio
                ? ratio.getNumerator() + "/" + ratio.getDenominator()
                : value.toString().strip();
    }
}
