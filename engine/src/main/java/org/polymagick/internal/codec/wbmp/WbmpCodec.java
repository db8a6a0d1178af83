package org.polymagick.internal.codec.wbmp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.polymagick.internal.codec.Bilevel;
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

/** Wireless bitmap: black and white. */
@Format(names = "WBMP", mime = "image/vnd.wap.wbmp", traits = Trait.SNIFFED)
public final class WbmpCodec implements Decoder, Encoder, Sniffer {
    private static final Bilevel BITS = new Bilevel(ByteOrder.BIG_ENDIAN, 0);

    /** Numbers have 7 bits in each byte. */
    private static final int LONGEST_NUMBER = 4;

    /** Two zeros are no signature, so the length must be just right too. */
    @Override
    public boolean recognises(ByteBuffer data) {
        if (!Texts.matches(data, 0, "\0\0")) {
            return false;
        }
        HeaderReader in = new HeaderReader("WBMP", data, ByteOrder.BIG_ENDIAN).skip(2);
        long width = number(in);
        long height = number(in);
        return width > 0 && height > 0 && (width + 7) / 8 * height == in.remaining();
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        HeaderReader in = new HeaderReader("WBMP", data, ByteOrder.BIG_ENDIAN);
        if (in.u16() != 0) {
            throw in.damaged("it does not start with the two zeros of type 0");
        }
        Size size = in.size(number(in), number(in));
        return List.of(Lines.plain(in, size, 1).image(size.width(), BITS));
    }

    /** The next number, or 0 if it does not end. */
    private static long number(HeaderReader in) {
        long value = 0;
        for (int i = 0; i < LONGEST_NUMBER && in.remaining() > 0; i++) {
            int part = in.u8();
            value = (value << 7) | (part & 0x7F);
            if (part < 0x80) {
                return value;
            }
        }
        return 0;
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        Image image = frames.get(0);
        Demands.compression(image, "WBMP", Compression.NONE);
        out.write(new byte[2]);
        for (int side : new int[] {image.width(), image.height()}) {
            for (int shift = (31 - Integer.numberOfLeadingZeros(side)) / 7 * 7; shift >= 0; shift -= 7) {
                out.write(((side >> shift) & 0x7F) | (shift > 0 ? 0x80 : 0));
            }
        }
        BITS.write(image.pixels(), 1, out);
    }
}
