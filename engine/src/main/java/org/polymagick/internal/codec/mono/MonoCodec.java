package org.polymagick.internal.codec.mono;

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
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.value.Compression;
import org.polymagick.value.Endian;
import org.polymagick.value.Size;

/** Raw black and white, with the first pixel in the low bit. */
@Format(names = "MONO", traits = Trait.RAW)
public final class MonoCodec implements Decoder, Encoder {
    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        HeaderReader in = new HeaderReader("MONO", data, ByteOrder.BIG_ENDIAN);
        Size size = Demands.rawSize(settings, in);
        return List.of(Lines.plain(in, size, 1).image(size.width(), bits(settings)));
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) {
        Image image = frames.get(0);
        Demands.compression(image, "MONO", Compression.NONE);
        bits(image.attributes()).write(image.pixels(), 1, out);
    }

    /** As in ImageMagick, {@code endian} chooses which bit is black, and not their order. */
    private static Bilevel bits(Attributes attributes) {
        return new Bilevel(ByteOrder.LITTLE_ENDIAN, attributes.find(Keys.ENDIAN) == Endian.MSB ? 0 : 1);
    }
}
