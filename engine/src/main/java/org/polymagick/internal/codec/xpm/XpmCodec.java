package org.polymagick.internal.codec.xpm;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.CSource;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.IndexedLayout;
import org.polymagick.internal.codec.MaskedPalette;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Remapping;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.value.Compression;

/** X pixmap: named colours, as C source. */
@Format(
        names = {"XPM", "PM"},
        mime = "image/x-xpixmap",
        magic = {"/* XPM */", "/*XPM*/", "\357\273\277/* XPM */", XpmReader.VERSION_2},
        traits = {Trait.ALPHA, Trait.LOOSE_MAGIC})
public final class XpmCodec implements Decoder, Encoder {

    /** Printable ASCII, but for what means something in a string, a trigraph or a comment. */
    private static final String SYMBOLS =
            " .XoO+@#$%&=-;:>,<1234567890qwertyuipasdfghjklzxcvbnmMNBVCZASDFGHJKLPIUYTREWQ!~^()_`'][{}|";

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return List.of(new XpmReader(data).read());
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        Image image = frames.get(0);
        Demands.compression(image, "XPM", Compression.NONE);
        Remapping mapping = MaskedPalette.reduce(image);
        Palette palette = mapping.palette();
        int size = palette.size() > SYMBOLS.length() ? 2 : 1;
        StringBuilder text = new StringBuilder("/* XPM */\nstatic char *" + CSource.name(image) + "_xpm[] = {\n");
        text.append('"')
                .append(image.width() + " " + image.height() + " " + palette.size() + " " + size)
                .append('"');
        for (int i = 0; i < palette.size(); i++) {
            symbol(text.append(",\n\""), i, size)
                    .append(" c ")
                    .append(name(palette.get(i)))
                    .append('"');
        }
        mapping.forEachRow(places -> {
            text.append(",\n\"");
            for (int x = 0; x < image.width(); x++) {
                symbol(text, places[x], size);
            }
            drain(text.append('"'), out);
        });
        drain(text.append("\n};\n"), out);
    }

    private static StringBuilder symbol(StringBuilder text, int index, int size) {
        text.append(SYMBOLS.charAt(index % SYMBOLS.length()));
        return size == 1 ? text : text.append(SYMBOLS.charAt(index / SYMBOLS.length()));
    }

    private static String name(long color) {
        int rgb = IndexedLayout.rgb(Rgba.byteOf(color, 0), Rgba.byteOf(color, 1), Rgba.byteOf(color, 2));
        return Rgba.byteOf(color, Rgba.ALPHA) < 0x80
                ? "None"
                : "#" + HexFormat.of().withUpperCase().toHexDigits(rgb, 6);
    }

    private static void drain(StringBuilder text, OutputStream out) {
        Bytes.write(out, text.toString().getBytes(StandardCharsets.US_ASCII));
        text.setLength(0);
    }
}
