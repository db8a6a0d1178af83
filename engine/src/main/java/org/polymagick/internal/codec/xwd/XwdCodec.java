package org.polymagick.internal.codec.xwd;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.IndexPacker;
import org.polymagick.internal.codec.LinePacker;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.value.Compression;

/** X window dump. */
@Format(names = "XWD", mime = "image/x-xwindowdump", traits = Trait.SNIFFED)
public final class XwdCodec implements Decoder, Encoder, Sniffer {
    @Override
    public boolean recognises(ByteBuffer data) {
        return XwdHeader.orderOf(data) != null;
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return List.of(XwdReader.read(data));
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        Image image = frames.get(0);
        Demands.compression(image, "XWD", Compression.NONE);
        IndexPacker indexes = IndexPacker.of(image, 8);
        // Pixels of 32 bits are what servers have, and what every reader knows.
        BitFields direct = BitFields.ARGB.opaque();
        LinePacker packer = indexes != null ? indexes : direct;
        int colors = indexes != null ? indexes.palette().size() : 0;
        byte[] name = Objects.requireNonNullElse(image.property("comment"), "").getBytes(StandardCharsets.UTF_8);
        int headerSize = XwdHeader.SIZE + name.length + 1;
        ByteBuffer header = ByteBuffer.allocate(headerSize + XwdHeader.COLOR_SIZE * colors)
                .putInt(headerSize)
                .putInt(XwdHeader.VERSION)
                .putInt(XwdHeader.Z_PIXMAP)
                .putInt(Math.min(24, packer.bits()))
                .putInt(image.width())
                .putInt(image.height())
                .putInt(0) // pixels to skip on the left
                .putInt(XwdHeader.HIGH_FIRST)
                .putInt(Integer.SIZE) // the unit of bitmaps
                .putInt(XwdHeader.HIGH_FIRST)
                .putInt(Integer.SIZE) // the padding of rows
                .putInt(packer.bits())
                .putInt(Lines.length(image.width(), packer.bits(), Integer.BYTES))
                .putInt(indexes != null ? XwdHeader.PSEUDO_COLOR : XwdHeader.TRUE_COLOR);
        for (int c = 0; c < 3; c++) {
            header.putInt(indexes != null ? 0 : direct.mask(c));
        }
        header.putInt(Byte.SIZE)
                .putInt(256)
                .putInt(colors)
                .putInt(image.width())
                .putInt(image.height());
        header.position(XwdHeader.SIZE).put(name).put((byte) 0);
        for (int i = 0; indexes != null && i < colors; i++) {
            header.putInt(i);
            for (int c = 0; c < 3; c++) {
                header.put(indexes.channel(i, c)).put(indexes.channel(i, c));
            }
            header.put(XwdHeader.ALL_CHANNELS).put((byte) 0);
        }
        out.write(header.array());
        packer.write(image.pixels(), Integer.BYTES, out);
    }
}
