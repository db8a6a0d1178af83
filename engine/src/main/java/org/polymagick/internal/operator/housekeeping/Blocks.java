package org.polymagick.internal.operator.housekeeping;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ImageResources;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Previews;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.internal.kernel.orient.Turn;

/** Adds and removes blocks of metadata, in the forms that {@link Profiles} gives. */
final class Blocks {
    private static final String EXIF_PREFIX = "Exif\0\0";
    private static final List<String> JPEG_PREFIXES =
            List.of(EXIF_PREFIX, "http://ns.adobe.com/xap/1.0/\0", "Photoshop 3.0\0");
    private static final List<String> KINDS =
            List.of(Profiles.ICC, Profiles.EXIF, Profiles.XMP, Profiles.IPTC, Profiles.PHOTOSHOP);

    /** Every IPTC record starts with this byte. */
    private static final String IPTC_MARKER = "\034";

    private Blocks() {}

    static boolean isKind(String name) {
        return KINDS.contains(kindNamed(name));
    }

    private static String kindNamed(String name) {
        String kind = name.strip().toLowerCase(Locale.ROOT);
        return kind.equals("icm") ? Profiles.ICC : kind;
    }

    /** With no name, the content tells the kind. A block under a name of the user's own is kept as it is. */
    static Image added(Image image, @Nullable String name, byte[] given) {
        if (name != null && !isKind(name)) {
            if (!name.matches("[\\w-]{1,60}")) {
                throw new IllegalArgumentException(
                        "'" + name + "' cannot name a profile: use " + String.join(", ", KINDS) + " or one word");
            }
            return image.withProfile(kindNamed(name), given);
        }
        int prefix = JPEG_PREFIXES.stream()
                .filter(head(given)::startsWith)
                .mapToInt(String::length)
                .sum();
        byte[] block = Arrays.copyOfRange(given, prefix, given.length);
        String kind = kindOf(head(block));
        String wanted = name == null ? kind : kindNamed(name);
        if (kind == null) {
            throw new IllegalArgumentException("the profile is not ICC, EXIF, XMP, IPTC or 8BIM data; "
                    + "to take one from a picture, read that and give its Get('icc')");
        } else if (!kind.equals(wanted) && !(kind.equals(Profiles.PHOTOSHOP) && Profiles.IPTC.equals(wanted))) {
            throw new IllegalArgumentException("the profile is " + kind + " data, not " + wanted);
        }
        return switch (kind) {
            case Profiles.ICC -> IccConversion.withProfile(image, block);
            case Profiles.EXIF -> Previews.distrusted(Exif.attach(image, block));
            case Profiles.IPTC -> ImageResources.withIptc(image, block);
            default -> Previews.distrusted(image.withProfile(kind, block));
        };
    }

    private static String head(byte[] block) {
        return new String(block, 0, Math.min(block.length, 1024), StandardCharsets.ISO_8859_1);
    }

    private static @Nullable String kindOf(String head) {
        if (head.startsWith("acsp", 36)) {
            return Profiles.ICC;
        } else if (head.startsWith("II*\0") || head.startsWith("MM\0*")) {
            return Profiles.EXIF;
        } else if (head.startsWith("8BIM")) {
            return Profiles.PHOTOSHOP;
        } else if (head.startsWith(IPTC_MARKER)) {
            return Profiles.IPTC;
        }
        boolean xmp = Stream.of("<?xpacket", "xmpmeta", "xapmeta", "rdf:RDF").anyMatch(head::contains);
        return xmp && head.matches("(?s)(\357\273\277)?\\s*<.*") ? Profiles.XMP : null;
    }

    /** The first of the patterns that matches a name decides: {@code *} and {@code ?} are wild, and {@code !} spares. */
    static Image removed(Image image, String patterns) {
        Image result = image;
        for (String name : image.get(Keys.PROFILES).keySet()) {
            if (matches(patterns, name)) {
                result = switch (kindNamed(name)) {
                    case Profiles.ICC -> IccConversion.toSrgb(result);
                    case Profiles.EXIF ->
                        Turn.upright(result).with(Keys.ORIENTATION, null).withProfile(name, null);
                    default -> result.withProfile(name, null);
                };
            }
        }
        // IPTC lives inside 8BIM, so it may have to be taken out of one that stays, or saved from one that goes.
        byte[] iptc = ImageResources.iptc(image);
        if (iptc != null && matches(patterns, Profiles.IPTC)) {
            return ImageResources.withIptc(result, null);
        }
        boolean spared = Arrays.stream(patterns.split(",", -1))
                .anyMatch(item -> item.strip().equalsIgnoreCase("!iptc"));
        return iptc != null && spared && ImageResources.iptc(result) == null
                ? ImageResources.withIptc(result, iptc)
                : result;
    }

    private static boolean matches(String patterns, String name) {
        for (String item : patterns.split(",", -1)) {
            boolean spares = item.strip().startsWith("!");
            String glob = kindNamed(item.strip().substring(spares ? 1 : 0));
            String regex =
                    Pattern.quote(glob).replaceAll("\\*+", "\\\\E.*\\\\Q").replace("?", "\\E.\\Q");
            if (kindNamed(name).matches(regex)) {
                return !spares;
            }
        }
        return false;
    }
}
