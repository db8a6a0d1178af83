package org.polymagick.internal.catalog;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Depiction;
import org.polymagick.internal.codec.Derivation;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.job.Job;

/** A format's entry: see {@link Format}. */
public record FormatSpec(
        List<String> names, String help, String mime, List<String> magic, Set<Trait> traits, Codecs owner) {
    static final String WEB = "WEB";
    static final String GENERATED = "GENERATED";
    private static final String DELEGATES = "DELEGATES";

    /** What a policy can name beside single formats. */
    static final Set<String> GROUPS = Set.of(WEB, GENERATED, DELEGATES);

    private static final Set<String> WEB_TYPES =
            Set.of("image/jpeg", "image/png", "image/apng", "image/gif", "image/webp");

    /** Makes codecs, so that an entry need not load its own until it is used. */
    public interface Codecs {
        /** The codec of the format whose first name this is. */
        Object newCodec(String name);
    }

    public String name() {
        return names.get(0);
    }

    /** The declared media type, or one made from the name. */
    public String mediaType() {
        return mime.isEmpty() ? "image/x-" + name().toLowerCase(Locale.ROOT) : mime;
    }

    /** Whether every browser shows it, and as nothing but a picture. */
    public boolean isWeb() {
        return WEB_TYPES.contains(mime);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** The codec, which implements what {@link Format} lists. */
    public Object newCodec() {
        return owner.newCodec(name());
    }

    /** The codec, if the running job's policy lets the format be used. */
    public Object allowedCodec() {
        Object codec = newCodec();
        boolean generated = codec instanceof Generator && !(codec instanceof MemoryFormat) && !has(Trait.SCREEN);
        String group = has(Trait.DELEGATED) ? DELEGATES : generated ? GENERATED : isWeb() ? WEB : name();
        // The media type makes a rule on PNG cover PNG8 and its kin.
        String family = mime.substring(mime.indexOf('/') + 1).toUpperCase(Locale.ROOT);
        Job.current().policy().checkFormat(List.of(name(), family, group));
        return codec;
    }

    public boolean isReadable() {
        Object codec = newCodec();
        return codec instanceof Decoder || codec instanceof Generator || codec instanceof Derivation;
    }

    public boolean isWritable() {
        Object codec = newCodec();
        return codec instanceof Encoder || codec instanceof Depiction || codec instanceof MemoryFormat;
    }

    /** Whether it is a form that bytes take, as a generated image is not. */
    public boolean isEncoding() {
        Object codec = newCodec();
        return codec instanceof Decoder || codec instanceof Encoder;
    }

    /** Whether the codec is a {@link Sniffer} that knows the file. */
    public boolean sniffs(ByteBuffer data) {
        return newCodec() instanceof Sniffer sniffer && sniffer.recognises(data);
    }

    /** Whether a file starts as this format's do. */
    boolean hasMagicOf(ByteBuffer data) {
        for (String start : magic) {
            if (holds(data, 0, start)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the bytes from {@code offset} on match the pattern, in which {@code ?} stands for any. */
    static boolean holds(ByteBuffer data, int offset, String pattern) {
        int matched = 0;
        while (matched < Math.min(pattern.length(), data.limit() - offset)
                && (pattern.charAt(matched) == '?'
                        || pattern.charAt(matched) == Byte.toUnsignedInt(data.get(offset + matched)))) {
            matched++;
        }
        return matched == pattern.length();
    }
}
