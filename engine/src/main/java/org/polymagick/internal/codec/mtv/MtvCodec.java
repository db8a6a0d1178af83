package org.polymagick.internal.codec.mtv;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.ImageSeries;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.value.Compression;
import org.polymagick.value.Size;

/** MTV ray tracer image: a line with the size, then red, green and blue. */
@Format(
        names = "MTV",
        traits = {Trait.FRAMES, Trait.SNIFFED})
public final class MtvCodec implements Decoder, Encoder, Sniffer {
    private static final Pattern HEADER = Pattern.compile(" *(\\d{1,9}) +(\\d{1,9}) *\r?\n");

    /** Any text may start with two numbers, so the first frame must end where the file does or another starts. */
    @Override
    public boolean recognises(ByteBuffer data) {
        Matcher header = header(data, 0);
        if (!header.lookingAt()) {
            return false;
        }
        long end = header.end() + 3 * Long.parseLong(header.group(1)) * Long.parseLong(header.group(2));
        return end > header.end()
                && (end == data.limit()
                        || (end < data.limit() && header(data, (int) end).lookingAt()));
    }

    private static Matcher header(ByteBuffer data, int at) {
        return HEADER.matcher(Texts.peek(data, at, 32));
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return ImageSeries.concatenated(
                new HeaderReader("MTV", data, ByteOrder.BIG_ENDIAN),
                in -> header(data, in.position()).lookingAt(),
                MtvCodec::frame);
    }

    private static Image frame(HeaderReader in) {
        Matcher header = header(in.data(), in.position());
        if (!header.lookingAt()) {
            throw in.damaged("it does not start with a line that holds its width and height");
        }
        Size size = in.skip(header.end()).size(Long.parseLong(header.group(1)), Long.parseLong(header.group(2)));
        return Lines.plain(in, size, 24).image(size.width(), BitFields.RGB);
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        for (Image image : frames) {
            Demands.compression(image, "MTV", Compression.NONE);
            out.write((image.width() + " " + image.height() + "\n").getBytes(StandardCharsets.US_ASCII));
            BitFields.RGB.write(image.pixels(), 1, out);
        }
    }
}
