package org.polymagick.internal.codec.xbm;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.codec.Bilevel;
import org.polymagick.internal.codec.CSource;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.value.Compression;
import org.polymagick.value.Size;

/** X bitmap: black and white, as C source. */
@Format(names = "XBM", mime = "image/x-xbitmap", traits = Trait.SNIFFED)
public final class XbmCodec implements Decoder, Encoder, Sniffer {
    private static final Bilevel BITS = new Bilevel(ByteOrder.LITTLE_ENDIAN, 1);
    private static final int HEADER_BYTES = 1 << 13;
    private static final int BYTES_IN_LINE = 12;

    /** A class of their own, so that looking at another format's file compiles no pattern. */
    private static final class Header {
        static final Pattern WIDTH = side("width");
        static final Pattern HEIGHT = side("height");
        static final Pattern ARRAY =
                Pattern.compile("\\b(char|short)\\b[^\\n{]{0,300}\\[[^\\n\\]]{0,80}\\][^{]{0,80}\\{");

        private Header() {}

        private static Pattern side(String name) {
            return Pattern.compile("#define[ \\t]+[^\\n]{0,300}?" + name + "[ \\t]+(\\d{1,9})\\b");
        }
    }

    @Override
    public boolean recognises(ByteBuffer data) {
        String start = Texts.peek(data, 0, HEADER_BYTES);
        String first = start.replace("\357\273\277", "").stripLeading();
        return (first.startsWith("#define") || first.startsWith("/"))
                && Header.WIDTH.matcher(start).find()
                && start.contains("bits[");
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        HeaderReader in = new HeaderReader("XBM", data, ByteOrder.BIG_ENDIAN);
        String start = Texts.peek(data, 0, HEADER_BYTES);
        Matcher width = Header.WIDTH.matcher(start);
        Matcher height = Header.HEIGHT.matcher(start);
        Matcher array = Header.ARRAY.matcher(start);
        if (!width.find() || !height.find() || !array.find(Math.max(width.end(), height.end()))) {
            throw in.damaged("it does not define a width, a height and an array of bits");
        }
        Size size = in.size(Long.parseLong(width.group(1)), Long.parseLong(height.group(1)));
        // X10 wrote words of 16 bits.
        int unit = array.group(1).equals("short") ? 2 : 1;
        HeaderReader bits =
                new HeaderReader("XBM", numbers(new CSource(data, array.end()), unit), ByteOrder.BIG_ENDIAN);
        return List.of(Lines.plain(bits, Lines.length(size.width(), 1, unit), size.height())
                .image(size.width(), BITS));
    }

    private static ByteBuffer numbers(CSource source, int unit) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int number = source.number(); number >= 0; number = source.number()) {
            for (int i = 0; i < unit; i++) {
                bytes.write(number >> (8 * i));
            }
        }
        return ByteBuffer.wrap(bytes.toByteArray());
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        Image image = frames.get(0);
        Demands.compression(image, "XBM", Compression.NONE);
        String name = CSource.name(image);
        String header = "#define " + name + "_width " + image.width() + "\n#define " + name + "_height "
                + image.height() + "\nstatic unsigned char " + name + "_bits[] = {\n";
        out.write(header.getBytes(StandardCharsets.US_ASCII));
        BITS.write(image.pixels(), 1, XbmCodec::text, out);
        out.write("};\n".getBytes(StandardCharsets.US_ASCII));
    }

    private static byte[] text(byte[] line) {
        HexFormat hex = HexFormat.of().withPrefix(" 0x").withSuffix(",");
        StringBuilder text = new StringBuilder();
        for (int from = 0; from < line.length; from += BYTES_IN_LINE) {
            hex.formatHex(text.append(' '), line, from, Math.min(line.length, from + BYTES_IN_LINE))
                    .append('\n');
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
