package org.polymagick.internal.codec.webp;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.image.Xmp;
import org.polymagick.internal.job.Fault;

/**
 * Carries the {@code comment} property in XMP, since WebP has no other place for it. It gets a description of its own,
 * which reading takes out again, so the rest of the packet keeps its bytes and no stale copy stays in it.
 */
final class XmpComment {
    private static final String PACKET_START = "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">"
            + "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">";
    private static final String PACKET_END = "</rdf:RDF></x:xmpmeta>";

    /** A property that can hold the comment, and the text around its value. */
    private record Place(String name, String start, String end) {
        static Place of(String prefix, String namespace, String name, String open, String close) {
            return new Place(
                    ":" + name,
                    "<rdf:Description rdf:about=\"\" xmlns:" + prefix + "=\"" + namespace + "\"><" + prefix + ":" + name
                            + ">" + open,
                    close + "</" + prefix + ":" + name + "></rdf:Description>");
        }
    }

    /** The second serves where a packet has the first already. */
    private static final List<Place> PLACES = List.of(
            Place.of(
                    "exif",
                    "http://ns.adobe.com/exif/1.0/",
                    "UserComment",
                    "<rdf:Alt><rdf:li xml:lang=\"x-default\">",
                    "</rdf:li></rdf:Alt>"),
            Place.of("xmpDM", "http://ns.adobe.com/xmp/1.0/DynamicMedia/", "comment", "", ""));

    private XmpComment() {}

    /** The image's packet with its comment, or null if it has neither. */
    static byte @Nullable [] packetFor(Image image) {
        byte[] packet = image.profile(Profiles.XMP);
        String comment = image.property("comment");
        if (comment == null) {
            return packet;
        }
        String text = packet == null ? "" : new String(packet, StandardCharsets.ISO_8859_1);
        for (Place place : PLACES) {
            byte[] own = (PACKET_START + place.start + escaped(comment) + place.end + PACKET_END)
                    .getBytes(StandardCharsets.UTF_8);
            byte[] merged = packet == null ? own : Xmp.merged(packet, own);
            if (merged != null && !text.contains(place.name)) {
                return merged;
            }
        }
        Fault.OPTION.warn("the comment is not written: the XMP packet has no place for it");
        return packet;
    }

    /** The image with the packet and the comment in it. */
    static Image attach(Image image, byte[] packet) {
        String text = new String(packet, StandardCharsets.ISO_8859_1);
        for (Place place : PLACES) {
            int start = text.indexOf(place.start);
            int value = start + place.start.length();
            int end = start < 0 ? -1 : text.indexOf('<', value);
            if (end >= 0 && text.startsWith(place.end, end)) {
                String rest = text.substring(0, start) + text.substring(end + place.end.length());
                boolean empty = rest.equals(PACKET_START + PACKET_END);
                return image.withProperty("comment", unescaped(Texts.decode(Arrays.copyOfRange(packet, value, end))))
                        .withProfile(Profiles.XMP, empty ? null : rest.getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return image.withProfile(Profiles.XMP, packet);
    }

    /** XML has no way to spell the other control characters. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;")
                .replaceAll("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]", " ");
    }

    private static String unescaped(String text) {
        return text.replace("&#13;", "\r")
                .replace("&gt;", ">")
                .replace("&lt;", "<")
                .replace("&amp;", "&");
    }
}
