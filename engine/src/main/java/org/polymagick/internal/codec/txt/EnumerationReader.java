package org.polymagick.internal.codec.txt;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Size;

/** Reads one frame. Its pixels may come in any order, and those that are left out have the background colour. */
final class EnumerationReader {
    /** Version 7 has the number of extra channels before the greatest value, and early versions have no space. */
    private static final Pattern HEADER =
            Pattern.compile(":\\s*(\\d{1,9}),(\\d{1,9}),(?:\\d+,)?([1-9][\\d.e+]{0,24}),?\\s*([\\w-]*)$");

    private static final Pattern PIXEL = Pattern.compile("(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*:\\s*\\(([^)]*)\\)");

    private final HeaderReader in;
    private final Colorspace space;
    private final Shape shape;
    private final double top;

    EnumerationReader(HeaderReader in) {
        this.in = in;
        Matcher header = HEADER.matcher(in.line());
        if (!header.find() || !(number(header.group(3)) >= 1)) {
            throw in.damaged("its first line does not give the width, height, greatest value and colour space");
        }
        Size size = in.size(Long.parseLong(header.group(1)), Long.parseLong(header.group(2)));
        top = number(header.group(3));
        String name = header.group(4).isEmpty() ? "srgb" : header.group(4);
        Colorspace plain = space(name);
        Colorspace found = plain != null ? plain : space(name.replaceFirst("(?i)a$", ""));
        if (found == null) {
            throw in.unsupported("the colour space '" + name + "'");
        }
        space = found;
        SampleType type = top == 0xFF ? SampleType.BYTE : SampleType.SHORT;
        shape = new Shape(size.width(), size.height(), space.channels(), plain == null, type);
    }

    private static @Nullable Colorspace space(String name) {
        return Stream.of(Colorspace.values())
                .filter(space -> Stream.concat(Stream.of(space.keyword()), space.aliases().stream())
                        .anyMatch(name::equalsIgnoreCase))
                .findFirst()
                .orElse(null);
    }

    /** Checks the frame's lines and moves past them. They are read again when the pixels are needed. */
    Image read(Color background) {
        int start = in.position();
        long[] inOrder = {0};
        long listed = scan(in, (x, y, pixel) -> inOrder[0] += (long) y * shape.width() + x == inOrder[0] ? 1 : 0);
        boolean cut = in.remaining() > 0 && !in.sees(EnumerationCodec.MAGIC);
        if (inOrder[0] == listed && listed < (long) shape.width() * shape.height() && listed >= shape.width()) {
            Damage.truncated("TXT", listed / shape.width(), shape.height());
        } else if (listed == 0) {
            throw in.damaged("it lists no pixels, as in '0,0: (255,0,0)'");
        } else if (cut) {
            Fault.CORRUPT.warn("the TXT file is truncated, or damaged after " + listed + " pixels");
        }
        Attributes depth =
                Attributes.NONE.with(Keys.DEPTH, Byte.SIZE * shape.type().bytes());
        Image blank = new Image(Pixels.generate(shape, () -> (y, row) -> {}), space, depth);
        float[] backdrop = Paint.samples(background, blank);
        Samples.round(backdrop, backdrop.length, shape.type());
        return blank.withPixels(Pixels.defer(shape, () -> pixels(start, backdrop)));
    }

    private Pixels pixels(int start, float[] backdrop) {
        Raster.Builder blank = Raster.builder(shape);
        float[][] row = shape.newRow();
        for (int c = 0; c < row.length; c++) {
            Arrays.fill(row[c], backdrop[c]);
        }
        for (int y = 0; y < shape.height(); y++) {
            blank.write(y, row);
        }
        Raster.Retouch canvas = blank.build().retouch();
        scan(
                new HeaderReader("TXT", in.data(), ByteOrder.BIG_ENDIAN).seek(start),
                (x, y, pixel) -> canvas.write(x, y, 1, pixel));
        return Pixels.of(canvas.build());
    }

    private interface PixelSink {
        void accept(int x, int y, float[][] pixel);
    }

    /** Reads up to the next frame or a line that makes no sense, and returns the number of pixels. */
    private long scan(HeaderReader lines, PixelSink sink) {
        float[][] pixel = new float[shape.channels()][1];
        Matcher matcher = PIXEL.matcher("");
        long count = 0;
        while (lines.remaining() > 0 && !lines.sees(EnumerationCodec.MAGIC)) {
            Job.current().checkpoint();
            int start = lines.position();
            String line = lines.line();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            } else if (!matcher.reset(line).lookingAt() || !parse(matcher.group(3), pixel)) {
                lines.seek(start);
                break;
            }
            int x = Integer.parseInt(matcher.group(1));
            int y = Integer.parseInt(matcher.group(2));
            if (x < shape.width() && y < shape.height()) {
                sink.accept(x, y, pixel);
            }
            count++;
        }
        return count;
    }

    /** Grey may be listed once or three times, so alpha is the last value. */
    private boolean parse(String list, float[][] pixel) {
        String[] values = list.split(",", -1);
        for (int c = 0; c < pixel.length && values.length >= pixel.length; c++) {
            String text = values[c == shape.colors() ? values.length - 1 : c].strip();
            double value = text.endsWith("%") ? number(text.substring(0, text.length() - 1)) / 100 : number(text) / top;
            if (Double.isNaN(value)) {
                return false;
            }
            pixel[c][0] = (float) value;
            Samples.round(pixel[c], 1, shape.type());
        }
        return values.length >= pixel.length;
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
