package org.polymagick.internal.codec.qoi;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.polymagick.internal.codec.ArgbPixels;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Sequential;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Compression;
import org.polymagick.value.Size;

/** Quite OK Image: lossless RGB or RGBA. */
@Format(names = "QOI", mime = "image/qoi", magic = QoiCodec.MAGIC, traits = Trait.ALPHA)
public final class QoiCodec implements Decoder, Encoder {
    static final String MAGIC = "qoif";

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        HeaderReader in = new HeaderReader("QOI", data, ByteOrder.BIG_ENDIAN);
        in.expect(MAGIC);
        Size size = in.size(in.u32(), in.u32());
        int channels = in.u8();
        if (channels != 3 && channels != 4) {
            throw in.damaged("it claims " + channels + " channels");
        }
        // The byte that says "linear" is only informative: viewers ignore it, and some writers set it on sRGB pictures.
        in.skip(1);
        boolean ended = in.remaining() >= Chunks.END.length()
                && Texts.matches(data, (long) data.limit() - Chunks.END.length(), Chunks.END);
        ByteBuffer chunks = data.slice(in.position(), in.remaining() - (ended ? Chunks.END.length() : 0));
        long rows = ChunkDecoder.count(chunks) / size.width();
        if (rows < size.height()) {
            Damage.truncated("QOI", rows, size.height());
        }
        Shape shape = new Shape(size.width(), size.height(), 3, channels == 4, SampleType.BYTE);
        return List.of(
                Image.of(Pixels.of(new ChunkRows(shape, chunks))).with(Keys.SOURCE_COMPRESSION, Compression.RLE));
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        Image image = frames.get(0);
        Demands.compression(image, "QOI", Compression.RLE);
        out.write(ByteBuffer.allocate(14)
                .put(MAGIC.getBytes(StandardCharsets.US_ASCII))
                .putInt(image.width())
                .putInt(image.height())
                .put((byte) (image.hasAlpha() ? 4 : 3))
                .array());
        ChunkEncoder encoder = new ChunkEncoder(image.width());
        int length = Lines.length(image.width(), Integer.SIZE, 1);
        Rows.write(image.pixels(), row -> BitFields.ARGB.pack(row, image.shape(), length), encoder::encode, out);
        out.write(encoder.finish());
    }

    private static final class ChunkRows extends Sequential<int[]> {

        private final ByteBuffer chunks;

        ChunkRows(Shape shape, ByteBuffer chunks) {
            super(shape, 1);
            this.chunks = chunks;
        }

        @Override
        protected Supplier<int[]> start() {
            return new ChunkDecoder(chunks, shape().width());
        }

        @Override
        protected RowReader open(IntFunction<int[]> strips) {
            return (y, row) -> ArgbPixels.unpack(strips.apply(y), 0, shape(), row);
        }
    }
}
