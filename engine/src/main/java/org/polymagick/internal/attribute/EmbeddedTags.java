package org.polymagick.internal.attribute;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.metadata.ExifFields;
import org.polymagick.internal.kernel.metadata.Fields;
import org.polymagick.internal.kernel.metadata.IccFields;

/** The fields inside the blocks of metadata. A name that ends in {@code *} gives a line for each field that starts so. */
public final class EmbeddedTags {
    private EmbeddedTags() {}

    /** An EXIF field by name, as in exif:DateTimeOriginal; exif:* gives a line for each. */
    @Attribute("exif:")
    public static @Nullable String exif(Image image, String name) {
        return lookUp(image, "exif:", ExifFields.currentName(name), ExifFields.of(image));
    }

    /** An IPTC field by record and number, as in iptc:2:25; repeated ones are joined by semicolons. */
    @Attribute("iptc:")
    public static @Nullable String iptc(Image image, String name) {
        if (!name.matches("(\\d{1,3}:)?\\*|\\d{1,3}:\\d{1,3}")) {
            throw new IllegalArgumentException(
                    "an IPTC field is a record and a number, as in iptc:2:25, not '" + name + "'");
        }
        return lookUp(image, "iptc:", name.replaceAll("\\b0+(?=\\d)", ""), Fields.IPTC.of(image));
    }

    /** An XMP property, as in xmp:CreatorTool, or with its own prefix, as in xmp:dc:title. */
    @Attribute("xmp:")
    public static @Nullable String xmp(Image image, String name) {
        SortedMap<String, String> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Fields.XMP.of(image).forEach((path, value) -> fields.put(path.replaceFirst("^xmp:", ""), value));
        String meant = fields.containsKey(name)
                ? name
                : fields.keySet().stream()
                        .filter(path -> path.substring(path.indexOf(':') + 1).equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(name);
        return lookUp(image, "xmp:", meant, fields);
    }

    /** A Dublin Core property of the XMP packet, as in dc:title. */
    @Attribute("dc:")
    public static @Nullable String dublinCore(Image image, String name) {
        return lookUp(image, "", "dc:" + name, Fields.XMP.of(image));
    }

    /** A Photoshop property of the XMP packet, as in photoshop:City. */
    @Attribute("photoshop:")
    public static @Nullable String photoshop(Image image, String name) {
        return lookUp(image, "", "photoshop:" + name, Fields.XMP.of(image));
    }

    /** A text of the ICC profile: icc:description, icc:copyright, icc:manufacturer or icc:model. */
    @Attribute("icc:")
    public static @Nullable String icc(Image image, String name) {
        return lookUp(image, "icc:", name, IccFields.of(image));
    }

    /** The description of the ICC profile. */
    @Attribute({"profile:icc", "profile:icm"})
    public static @Nullable String profileName(Image image) {
        return IccFields.of(image).get("description");
    }

    private static @Nullable String lookUp(Image image, String prefix, String name, Map<String, String> fields) {
        if (!name.endsWith("*")) {
            String own = image.property(prefix + name);
            return own != null ? own : fields.get(name);
        }
        return fields.entrySet().stream()
                .filter(field -> field.getKey().regionMatches(true, 0, name, 0, name.length() - 1))
                .map(field -> prefix + field.getKey() + "=" + field.getValue() + "\n")
                .collect(Collectors.joining());
    }
}
