package org.polymagick.internal.codec.fits;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Measurements;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Compression;
import org.polymagick.value.Size;

/** FITS, the format of astronomy: grey planes of integers or floats. */
@Format(
        names = {"FITS", "FTS", "FIT"},
        mime = "image/fits",
        magic = "SIMPLE  =")
public final class FitsCodec implements Decoder, Encoder {
    private static final int MOST_AXES = 999;

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        HeaderReader in = new HeaderReader("FITS", data, ByteOrder.BIG_ENDIAN);
        List<Image> frames = new ArrayList<>();
        do {
            unit(in, frames);
        } while (in.sees("XTENSION=") && in.remaining() >= Cards.BLOCK);
        if (frames.isEmpty()) {
            throw in.unsupported("only tables, spectra or compressed tiles");
        } else if (in.sees("XTENSION=") || data.limit() % Cards.BLOCK != 0) {
            Fault.CORRUPT.warn("the FITS file is truncated: its last block is not whole");
        }
        return frames;
    }

    /** Reads a header and its data, which give frames if they are an image. */
    private static void unit(HeaderReader in, List<Image> frames) {
        Cards cards = new Cards(in);
        int axes = Math.min(MOST_AXES, cards.count("NAXIS", 0));
        Measurements.Kind kind = kind(cards, in);
        double planes = 1;
        for (int axis = 3; axis <= axes; axis++) {
            planes *= cards.count("NAXIS" + axis, 1);
        }
        int width = axes < 1 ? 0 : cards.count("NAXIS1", 0);
        int height = axes < 2 ? 1 : cards.count("NAXIS2", 0);
        double numbers = planes * width * height;
        if (axes >= 2 && numbers > 0 && Set.of("", "IMAGE").contains(cards.text("XTENSION"))) {
            Size size = in.size(width, height);
            int channels = planes == 3 ? 3 : 1;
            for (long plane = 0; plane < planes; plane += channels) {
                int length = Lines.length(width, Byte.SIZE * kind.bytes(), 1);
                if (in.remaining() < length && !frames.isEmpty()) {
                    Fault.CORRUPT.warn("the FITS file is truncated after " + frames.size() + " frames");
                    break;
                }
                Job.current().limits().checkFrames(frames.size() + 1L);
                Lines lines = Lines.planar(in, length, size.height(), channels);
                Lines upright = cards.text("ROWORDER").equals("TOP-DOWN") ? lines : lines.reversed();
                frames.add(picture(new Measurements(upright, width, channels, kind, ByteOrder.BIG_ENDIAN), cards));
            }
        } else {
            in.skipAtMost((long) (kind.bytes() * (numbers + cards.count("PCOUNT", 0))));
        }
        in.skipAtMost(Cards.padding(in.position()));
    }

    private static Measurements.Kind kind(Cards cards, HeaderReader in) {
        return switch ((int) cards.number("BITPIX", 0)) {
            case 8 -> Measurements.Kind.UNSIGNED_BYTE;
            case 16 -> Measurements.Kind.SHORT;
            case 32 -> Measurements.Kind.INT;
            case 64 -> Measurements.Kind.LONG;
            case -32 -> Measurements.Kind.FLOAT;
            case -64 -> Measurements.Kind.DOUBLE;
            default -> throw in.damaged("BITPIX is '" + cards.text("BITPIX") + "'");
        };
    }

    /** Black and white are what the header says, or the ends of an unsigned type, or else those of the data. */
    private static Image picture(Measurements numbers, Cards cards) {
        double zero = cards.number("BZERO", 0);
        double scale = cards.number("BSCALE", 1);
        double least = cards.number("DATAMIN", 0);
        double greatest = cards.number("DATAMAX", Double.NaN);
        if (greatest > least && scale != 0) {
            return numbers.between((least - zero) / scale, (greatest - zero) / scale);
        } else if (numbers.kind() == Measurements.Kind.UNSIGNED_BYTE) {
            return numbers.between(0, 0xFF);
        }
        boolean unsigned = numbers.kind() == Measurements.Kind.SHORT && zero == -Short.MIN_VALUE;
        return unsigned ? numbers.between(Short.MIN_VALUE, Short.MAX_VALUE) : numbers.stretched();
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        Image image = frames.get(0);
        Demands.compression(image, "FITS", Compression.NONE);
        SampleRows samples = SampleRows.ofDepth(image.get(Keys.DEPTH));
        int planes = image.shape().colors();
        Map<String, Object> cards = new LinkedHashMap<>();
        cards.put("SIMPLE", "T");
        cards.put("BITPIX", Byte.SIZE * samples.bytes());
        cards.put("NAXIS", planes == 1 ? 2 : 3);
        cards.put("NAXIS1", image.width());
        cards.put("NAXIS2", image.height());
        if (planes > 1) {
            cards.put("NAXIS3", planes);
        }
        cards.put("BSCALE", 1);
        cards.put("BZERO", samples.bytes() == 1 ? 0 : samples.top() / 2 + 1);
        cards.put("DATAMIN", 0);
        cards.put("DATAMAX", samples.top());
        out.write(Cards.of(cards));
        Pixels pixels = Rows.bottomUp(image.pixels());
        for (int c = 0; c < planes; c++) {
            int channel = c;
            Rows.write(pixels, row -> signed(samples.pack(row[channel], image.width()), samples.bytes()), out);
        }
        out.write(new byte[Cards.padding((long) image.width() * image.height() * planes * samples.bytes())]);
    }

    /** Integers wider than a byte are signed, and BZERO moves them back. */
    private static byte[] signed(byte[] line, int bytes) {
        for (int at = 0; bytes > 1 && at < line.length; at += bytes) {
            line[at] ^= Byte.MIN_VALUE;
        }
        return line;
    }
}
