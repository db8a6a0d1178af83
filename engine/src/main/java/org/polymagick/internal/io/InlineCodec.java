package org.polymagick.internal.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polymagick.internal.attribute.Preferences;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;

/** A data URI that holds a file of any format in Base64, as the name itself or in a file. */
@Format(
        names = "INLINE",
        mime = "text/plain",
        magic = "data:image/",
        traits = {
            Trait.ALPHA,
            Trait.CMYK,
            Trait.ANY_SAMPLES,
            Trait.ICC,
            Trait.ORIENTATION,
            Trait.FRAMES,
            Trait.LOOSE_MAGIC
        })
public final class InlineCodec implements Decoder, Encoder {
    static final String NAME = "INLINE";

    private static final Pattern URI = Pattern.compile(
            "(?i)(?:inline:)?(?:data:)?[\\w.+/;=-]{0,200}?;?base64,|(?:inline:)?data:[\\w.+/;=-]{0,200},");

    /** Whether a name is itself a data URI. */
    static boolean isUri(String name) {
        return (name.regionMatches(true, 0, "data:", 0, 5) || name.regionMatches(true, 0, "inline:", 0, 7))
                && URI.matcher(name).lookingAt();
    }

    /** The file inside a data URI (RFC 2397). Line breaks in the Base64 are skipped. */
    static byte[] contents(String uri) {
        Matcher head = URI.matcher(uri);
        if (!head.lookingAt()) {
            throw Fault.CORRUPT.error("it is not a data URI, which starts as 'data:image/png;base64,' does");
        }
        byte[] body = unescaped(uri.substring(head.end()).strip().getBytes(StandardCharsets.UTF_8));
        if (!head.group().toLowerCase(Locale.ROOT).endsWith("base64,")) {
            return body;
        }
        // A lone character after the last whole group holds no byte; a cut-off URI can end in one.
        String digits = new String(body, StandardCharsets.ISO_8859_1).replaceAll("[\\s=]", "");
        try {
            return Base64.getDecoder()
                    .decode(digits.substring(0, digits.length() - (digits.length() % 4 == 1 ? 1 : 0))
                            .replace('-', '+')
                            .replace('_', '/'));
        } catch (IllegalArgumentException e) {
            throw Fault.CORRUPT.error("the data URI holds a character that is not Base64", e);
        }
    }

    private static byte[] unescaped(byte[] text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(text.length);
        int at = 0;
        while (at < text.length) {
            boolean escape = text[at] == '%'
                    && at + 2 < text.length
                    && HexFormat.isHexDigit(text[at + 1])
                    && HexFormat.isHexDigit(text[at + 2]);
            out.write(
                    escape
                            ? HexFormat.fromHexDigit(text[at + 1]) << 4 | HexFormat.fromHexDigit(text[at + 2])
                            : text[at]);
            at += escape ? 3 : 1;
        }
        return out.toByteArray();
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        byte[] text = new byte[data.limit()];
        data.get(0, text);
        String uris =
                new String(text, StandardCharsets.UTF_8).replace("\uFEFF", "").strip();
        // Frames in a format that holds only one are written as a line for each.
        return Stream.of(uris.split("\n(?=data:)"))
                .flatMap(uri -> frames(uri, settings).stream())
                .toList();
    }

    private static List<Image> frames(String uri, Attributes settings) {
        byte[] file = contents(uri);
        if (isUri(new String(file, 0, Math.min(256, file.length), StandardCharsets.ISO_8859_1))) {
            throw Fault.CORRUPT.error("the data URI holds another one, and not an image");
        }
        return new Loader(settings.with(FormatAttributes.CHOSEN, null).with(Preferences.EXTRACT, null)).load(file);
    }

    /** The file inside has the image's own format if that can be written, and is else a PNG. */
    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        FormatSpec own = FormatAttributes.formatOf(frames.get(0));
        FormatSpec format = own != null && !own.name().equals(NAME) && own.newCodec() instanceof Encoder
                ? own
                : Catalog.requireFormat("PNG");
        String separator = "";
        for (byte[] file : new Saver(frames).blobs(format)) {
            out.write((separator + "data:" + format.mediaType() + ";base64,").getBytes(StandardCharsets.US_ASCII));
            out.write(Base64.getEncoder().encode(file));
            separator = "\n";
        }
    }
}
