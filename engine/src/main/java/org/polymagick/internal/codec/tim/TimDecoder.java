package org.polymagick.internal.codec.tim;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.ImageSeries;
import org.polymagick.internal.codec.IndexedLayout;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.PackedBits;
import org.polymagick.internal.codec.PixelLayout;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.value.Size;

/** PlayStation texture, of 4, 8, 16 or 24 bits. */
@Format(
        names = "TIM",
        magic = {
            "\20\0\0\0\0\0\0\0",
            "\20\0\0\0\1\0\0\0",
            "\20\0\0\0\2\0\0\0",
            "\20\0\0\0\3\0\0\0",
            "\20\0\0\0\10\0\0\0",
            "\20\0\0\0\11\0\0\0"
        },
        traits = Trait.LOOSE_MAGIC)
public final class TimDecoder implements Decoder {
    private static final String MAGIC = "\20\0\0\0";
    private static final int HAS_TABLE = 8;

    /** The top bit only tells the console how to blend, in some of its drawing modes. */
    private static final BitFields COLOR = new BitFields(PackedBits.little(16), 0x1F, 0x3E0, 0x7C00);

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return ImageSeries.concatenated(
                new HeaderReader("TIM", data, ByteOrder.LITTLE_ENDIAN), in -> in.sees(MAGIC), TimDecoder::frame);
    }

    private static Image frame(HeaderReader in) {
        in.expect(MAGIC);
        int flags = in.i32();
        int mode = flags & 7;
        if (mode > 3) {
            throw in.unsupported("pixels of mixed sizes");
        }
        int bits = mode == 0 ? 4 : 8 * mode;
        // A block starts with its length and its place in video memory, and its width counts words of 16 bits.
        byte[] tables = (flags & HAS_TABLE) == 0
                ? new byte[0]
                : in.bytes(2L * in.skip(8).u16() * in.u16());
        int words = in.skip(8).u16();
        Size size = in.size(16L * words / bits, in.u16());
        PixelLayout layout = bits == 24 ? BitFields.RGB : bits == 16 ? COLOR : indexed(bits, tables);
        return Lines.plain(in, 2 * words, size.height()).image(size.width(), layout);
    }

    /** Of several tables, the first is used. */
    private static PixelLayout indexed(int bits, byte[] tables) {
        int size = Math.min(1 << bits, tables.length / 2);
        return new IndexedLayout(
                PackedBits.little(bits),
                size == 0 ? IndexedLayout.ramp(1 << bits) : IndexedLayout.table(tables, size, COLOR));
    }
}
