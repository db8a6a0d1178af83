package org.polymagick.internal.codec.avs;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.ImageSeries;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.value.Compression;
import org.polymagick.value.Size;

/** AVS X image: a size, then alpha, red, green and blue. */
@Format(
        names = "AVS",
        traits = {Trait.ALPHA, Trait.FRAMES, Trait.SNIFFED})
public final class AvsCodec implements Decoder, Encoder, Sniffer {
    /** There is no signature, so the frames must fill the file exactly. */
    @Override
    public boolean recognises(ByteBuffer data) {
        long at = 0;
        while (at + 8 < data.limit() && area(data, (int) at) > 0) {
            at += 8 + 4 * area(data, (int) at);
        }
        return at > 0 && at == data.limit();
    }

    /** The pixels of the frame that starts there, or 0 if its size is not plausible. */
    private static long area(ByteBuffer data, int at) {
        int width = data.getInt(at);
        int height = data.getInt(at + 4);
        return (width | height) >>> 24 == 0 ? (long) width * height : 0;
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return ImageSeries.concatenated(
                new HeaderReader("AVS", data, ByteOrder.BIG_ENDIAN),
                in -> in.remaining() > 8 && area(data, in.position()) > 0,
                in -> {
                    Size size = in.size(in.i32(), in.i32());
                    return Lines.plain(in, size, 32).image(size.width(), BitFields.ARGB);
                });
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        for (Image image : frames) {
            Demands.compression(image, "AVS", Compression.NONE);
            out.write(ByteBuffer.allocate(8)
                    .putInt(image.width())
                    .putInt(image.height())
                    .array());
            BitFields.ARGB.write(image.pixels(), 1, out);
        }
    }
}
