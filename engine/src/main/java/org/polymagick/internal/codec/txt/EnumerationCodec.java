package org.polymagick.internal.codec.txt;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.ImageSeries;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Spelling;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Compression;

/** A line of text for each pixel, with its place, samples and colour. */
@Format(
        names = "TXT",
        mime = "text/plain",
        magic = {EnumerationCodec.MAGIC, "\357\273\277" + EnumerationCodec.MAGIC},
        traits = {Trait.ALPHA, Trait.CMYK, Trait.ANY_SAMPLES, Trait.FRAMES})
public final class EnumerationCodec implements Decoder, Encoder {
    static final String MAGIC = "# ImageMagick pixel enumeration:";

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return ImageSeries.concatenated(
                new HeaderReader("TXT", data, ByteOrder.BIG_ENDIAN),
                in -> in.sees(MAGIC),
                in -> new EnumerationReader(in).read(settings.get(Keys.BACKGROUND)));
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        for (Image image : frames) {
            Demands.compression(image, "TXT", Compression.NONE);
            int top = image.get(Keys.DEPTH) > Byte.SIZE ? 0xFFFF : 0xFF;

            out.write((MAGIC + " " + image.width() + "," + image.height() + "," + top + "," + Spelling.space(image)
                            + "\n")
                    .getBytes(StandardCharsets.US_ASCII));
            image.pixels()
                    .forEachRow((y, row) ->
                            Bytes.write(out, lines(image, y, row, top).getBytes(StandardCharsets.US_ASCII)));
        }
    }

    private static String lines(Image image, int y, float[][] row, int top) {
        HexFormat digits = HexFormat.of().withUpperCase();
        boolean anyValue = image.shape().type() == SampleType.FLOAT;
        // Grey is listed three times, which both versions of ImageMagick read.
        int repeats = image.shape().colors() == 1 ? 2 : 0;
        float[] pixel = new float[image.shape().channels()];
        StringBuilder text = new StringBuilder();
        StringBuilder hex = new StringBuilder();
        for (int x = 0; x < image.width(); x++) {
            text.append(x).append(',').append(y).append(": ");
            hex.setLength(0);
            for (int i = 0; i < pixel.length + repeats; i++) {
                int c = Math.max(0, i - repeats);
                int level = Math.round(Samples.clamp(row[c][x]) * top);
                pixel[c] = Samples.ofShort(level * (0xFFFF / top));
                text.append(i == 0 ? '(' : ',')
                        .append(anyValue ? Decimals.brief((double) row[c][x] * top) : Integer.toString(level));
                hex.append(digits.toHexDigits(level, top == 0xFF ? 2 : 4));
            }
            text.append(")  #")
                    .append(hex)
                    .append("  ")
                    .append(Spelling.of(pixel, image, top == 0xFF))
                    .append('\n');
        }
        return text.toString();
    }
}
