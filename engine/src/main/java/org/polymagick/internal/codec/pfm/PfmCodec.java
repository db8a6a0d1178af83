package org.polymagick.internal.codec.pfm;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.ImageSeries;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.SampleLayout;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.quantize.Paletted;
import org.polymagick.value.Compression;
import org.polymagick.value.Size;

/** Portable float map: grey or RGB samples of any value. */
@Format(
        names = "PFM",
        mime = "image/x-portable-floatmap",
        magic = {"PF\n", "PF\r", "PF ", "Pf\n", "Pf\r", "Pf "},
        traits = {Trait.ANY_SAMPLES, Trait.FRAMES})
public final class PfmCodec implements Decoder, Encoder {
    private static final SampleRows FLOATS = SampleRows.ofFloats(Float.SIZE);

    /** Of the scale, only the sign counts: it gives the byte order, and the rest is a unit. */
    private static final Pattern HEADER = Pattern.compile(
            "P([Ff])\\s+(?:#.*+\\s++)*+(\\d{1,9})\\s+(\\d{1,9})\\s+([-+]?)[\\d.][-+\\d.eE]*(?:\r\n|\\s)");

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return ImageSeries.concatenated(
                new HeaderReader("PFM", data, ByteOrder.BIG_ENDIAN),
                in -> in.sees("PF") || in.sees("Pf"),
                PfmCodec::frame);
    }

    private static Image frame(HeaderReader in) {
        Matcher header = HEADER.matcher(Texts.peek(in.data(), in.position(), 512));
        if (!header.lookingAt()) {
            throw in.damaged("its header is truncated, or lacks the size or the scale");
        }
        Size size = in.skip(header.end()).size(Long.parseLong(header.group(2)), Long.parseLong(header.group(3)));
        int channels = header.group(1).equals("F") ? 3 : 1;
        ByteOrder order = header.group(4).equals("-") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        return Lines.plain(in, size, Float.SIZE * channels)
                .reversed()
                .image(size.width(), SampleLayout.interleaved(FLOATS.in(order), channels));
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        for (Image frame : frames) {
            Demands.compression(frame, "PFM", Compression.NONE);
            Image image = Paletted.plain(frame);
            SampleRows samples = FLOATS.in(Demands.byteOrder(image.attributes()));
            boolean big = samples.order().equals(ByteOrder.BIG_ENDIAN);
            String header = (image.shape().colors() == 1 ? "Pf\n" : "PF\n") + image.width() + " " + image.height();
            out.write((header + (big ? "\n1.0\n" : "\n-1.0\n")).getBytes(StandardCharsets.US_ASCII));

            Rows.write(Rows.bottomUp(image.pixels()), row -> samples.pack(row, image.shape()), out);
        }
    }
}
