package org.polymagick.internal.image;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.Density;

/**
 * The few properties of an XMP packet that depend on the pixels. They are changed in the packet's text, so that all else
 * keeps its bytes and no XML parser loads for a resized photo. Text that is not such a packet has no such properties.
 */
public final class Xmp {
    private static final String TIFF = "http://ns.adobe.com/tiff/1.0/";
    private static final String EXIF = "http://ns.adobe.com/exif/1.0/";
    private static final String NOTE = "http://ns.adobe.com/xmp/note/";
    private static final String EXTENSION = "HasExtendedXMP";
    private static final String RDF_START = "<rdf:RDF";
    private static final String RDF_END = "</rdf:RDF>";

    /** The properties that hold a copy of the picture: Adobe's thumbnails, and the originals of Google's cameras. */
    private static final Map<String, String> PREVIEWS = Map.of(
            "http://ns.adobe.com/xap/1.0/", "Thumbnails",
            "http://ns.google.com/photos/1.0/image/", "Data",
            "http://ns.google.com/photos/1.0/depthmap/", "Data");

    /** One byte to a character, which leaves UTF-8 as it is. */
    private String text;

    private Xmp(byte[] packet) {
        text = new String(packet, StandardCharsets.ISO_8859_1);
    }

    /** The packet with the image's orientation, size and density, without {@link Previews} that are out of date; or null. */
    public static byte @Nullable [] packetFor(Image image) {
        byte[] stored = image.profile(Profiles.XMP);
        if (stored == null) {
            return null;
        }
        Xmp xmp = new Xmp(stored);
        xmp.set(TIFF, "Orientation", Math.max(1, image.get(Keys.ORIENTATION).ordinal()));
        xmp.set(TIFF, "ImageWidth", image.width());
        xmp.set(TIFF, "ImageLength", image.height());
        xmp.set(EXIF, "PixelXDimension", image.width());
        xmp.set(EXIF, "PixelYDimension", image.height());
        Density density = Densities.perInch(image.attributes());
        if (density != null) {

            xmp.set(TIFF, "XResolution", rational(density.x()));
            xmp.set(TIFF, "YResolution", rational(density.y()));
            xmp.set(TIFF, "ResolutionUnit", 2);
        }
        if (!Previews.areCurrent(image)) {
            PREVIEWS.forEach((namespace, name) -> xmp.set(namespace, name, null));
        }
        return xmp.bytes();
    }

    /** The digest of the extension that a JPEG's packet refers to (XMP part 3, section 1.1.3.1), or null. */
    public static @Nullable String extensionOf(byte[] packet) {
        Matcher digest = Pattern.compile(EXTENSION + "\\s*+[=>]\\s*+[\"']?(\\p{XDigit}{32})")
                .matcher(new Xmp(packet).text);
        return digest.find() ? digest.group(1) : null;
    }

    /** One packet with the properties of both, or null if either has no RDF element. */
    public static byte @Nullable [] merged(byte[] packet, byte[] extension) {
        Xmp main = new Xmp(packet);
        main.set(NOTE, EXTENSION, null);
        String more = new Xmp(extension).text;
        int start = more.indexOf(RDF_START);
        int body = more.indexOf('>', start) + 1;
        int end = more.lastIndexOf(RDF_END);
        int at = main.text.lastIndexOf(RDF_END);
        if (start < 0 || body == 0 || end < body || at < 0) {
            return null;
        }
        main.text = main.text.substring(0, at) + more.substring(body, end) + main.text.substring(at);
        return main.bytes();
    }

    private static String rational(double value) {
        long thousandths = Math.round(value * 1000);
        return thousandths % 1000 == 0 ? thousandths / 1000 + "/1" : thousandths + "/1000";
    }

    private byte[] bytes() {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Sets or, for null, removes a property that is there, as an attribute or as an element. */
    private void set(String namespace, String name, @Nullable Object value) {
        if (!text.contains(":" + name)) {
            return;
        }
        Matcher prefix = Pattern.compile("xmlns:([\\w.-]++)\\s*+=\\s*+[\"']" + Pattern.quote(namespace) + "[\"']")
                .matcher(text);
        if (prefix.find()) {
            String property = prefix.group(1) + ":" + name;
            text = Pattern.compile("(?<=\\s)" + Pattern.quote(property) + "\\s*+=\\s*+(\"[^\"<]*+\"|'[^'<]*+')")
                    .matcher(text)
                    .replaceAll(value == null ? "" : property + "=\"" + value + "\"");
            setElements(property, value);
        }
    }

    private void setElements(String property, @Nullable Object value) {
        String close = "</" + property + ">";
        Matcher open = Pattern.compile("<" + Pattern.quote(property) + "(\\s[^<>]*+)?(?<!/)>")
                .matcher(text);
        StringBuilder changed = new StringBuilder();
        int done = 0;
        while (open.find(done)) {
            int end = text.indexOf(close, open.end());
            if (end < 0) {
                break;
            }
            changed.append(text, done, open.start()).append(value == null ? "" : open.group() + value + close);
            done = end + close.length();
        }
        text = changed.append(text, done, text.length()).toString();
    }
}
