package org.polymagick.internal.codec.utah;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.ImageSeries;
import org.polymagick.internal.codec.PixelLayout;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Compression;
import org.polymagick.value.Size;

/** Utah Raster Toolkit image. */
@Format(names = "RLE", magic = UtahDecoder.MAGIC)
public final class UtahDecoder implements Decoder {
    static final String MAGIC = "R\314";

    private static final int NO_BACKGROUND = 2;
    private static final int ALPHA = 4;
    private static final int COMMENTS = 8;

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return ImageSeries.concatenated(
                new HeaderReader("Utah RLE", data, ByteOrder.LITTLE_ENDIAN), in -> in.sees(MAGIC), UtahDecoder::frame);
    }

    private static Image frame(HeaderReader in) {
        in.expect(MAGIC);
        Size size = in.size(in.skip(4).u16(), in.u16());
        int flags = in.u8();
        int colors = in.u8();
        int bits = in.u8();
        int maps = in.u8();
        int mapBits = in.u8();
        if (bits != 8 || (colors != 1 && colors != 3)) {
            throw in.unsupported(colors + " channels of " + bits + " bits");
        } else if (maps > 0 && (mapBits > 16 || (maps != 1 && maps != 3))) {
            throw in.unsupported(maps + " colour maps of " + mapBits + " bits");
        }
        boolean alpha = (flags & ALPHA) != 0;
        byte[] background = new byte[alpha ? colors + 1 : colors];
        if ((flags & NO_BACKGROUND) == 0) {
            System.arraycopy(in.bytes(colors), 0, background, 0, colors);
        } else {
            in.skip(1);
        }
        float[][] curves = new float[maps][];
        for (int i = 0; i < maps; i++) {
            curves[i] = curve(in.bytes(2L << mapBits));
        }
        String comment = (flags & COMMENTS) == 0 ? null : comment(in);
        return new Operations(in.data(), size.width(), colors, background)
                .lines(in, size.height())
                .reversed()
                .image(size.width(), new Channels(colors, alpha, List.of(curves)))
                .with(Keys.SOURCE_COMPRESSION, Compression.RLE)
                .withProperty("comment", comment);
    }

    /** A colour map, whose entries have their 8 bits in the high byte. */
    private static float[] curve(byte[] entries) {
        float[] curve = new float[256];
        Samples.unpack(entries, 1, 2, curve, Math.min(curve.length, entries.length / 2));
        return curve;
    }

    private static @Nullable String comment(HeaderReader in) {
        int length = in.u16();
        String comment = Texts.decode(in.bytes(length)).replace('\0', '\n').strip();
        in.skip(length % 2);
        return comment.isEmpty() ? null : comment;
    }

    /** A run of bytes for each stored channel. Three maps make colours of one channel, or bend each of three. */
    private record Channels(int stored, boolean alpha, List<float[]> curves) implements PixelLayout {
        private int colors() {
            return Math.max(stored, curves.size());
        }

        @Override
        public Shape shape(int width, int height) {
            return new Shape(width, height, colors(), alpha, SampleType.BYTE);
        }

        @Override
        public void unpack(byte[] line, float[][] row, int width) {
            for (int c = 0; c < colors(); c++) {
                int from = c % stored * width;
                if (curves.isEmpty()) {
                    Samples.unpack(line, from, 1, row[c], width);
                } else {
                    float[] curve = curves.get(c % curves.size());
                    for (int x = 0; x < width; x++) {
                        row[c][x] = curve[line[from + x] & 0xFF];
                    }
                }
            }
            if (alpha) {
                Samples.unpack(line, stored * width, 1, row[colors()], width);
            }
        }
    }
}
