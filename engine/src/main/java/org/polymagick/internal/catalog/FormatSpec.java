package org.polymagick.internal.catalog;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Trait;

/** A format's entry: see {@link Format}. */
public record FormatSpec(
        List<String> names, String help, String mime, List<String> magic, Set<Trait> traits, Extension owner) {
    public String name() {
        return names.get(0);
    }

    /** The declared media type, or one made from the name. */
    public String mediaType() {
        return mime.isEmpty() ? "image/x-" + name().toLowerCase(Locale.ROOT) : mime;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** The codec, which implements what {@link Format} lists. */
    public Object newCodec() {
        return owner.newCodec(name());
    }

    boolean sniffs(ByteBuffer data) {
        return newCodec() instanceof Sniffer sniffer && sniffer.recognises(data);
    }

    /** Whether a file starts as this format's do. */
    boolean hasMagicOf(ByteBuffer data) {
        for (String start : magic) {
            int matched = 0;
            while (matched < Math.min(start.length(), data.limit())
                    && (start.charAt(matched) == '?'
                            || start.charAt(matched) == Byte.toUnsignedInt(data.get(matched)))) {
                matched++;
            }
            if (matched == start.length()) {
                return true;
            }
        }
        return false;
    }
}
