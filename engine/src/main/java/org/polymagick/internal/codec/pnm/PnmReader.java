package org.polymagick.internal.codec.pnm;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;

/** Reads the images of a file. Binary rows come straight from its bytes; text is parsed to find where an image ends. */
final class PnmReader {
    private final ByteBuffer data;
    private int next;

    PnmReader(ByteBuffer data) {
        this.data = data;
    }

    private record Header(Shape shape, SampleRows samples) {
        static Header of(int width, int height, int colors, boolean alpha, int top) {
            if (width < 1 || height < 1 || top < 1) {
                throw Fault.CORRUPT.error("the PNM header is truncated, or its size or maximum value is 0");
            }
            SampleRows samples = SampleRows.upTo(top);
            return new Header(new Shape(width, height, colors, alpha, samples.type()), samples);
        }
    }

    List<Image> frames() {
        List<Image> frames = new ArrayList<>();
        while (imageFollows()) {
            Job.current().limits().checkFrames(frames.size() + 1L);
            frames.add(frame());
        }
        if (frames.isEmpty()) {
            throw Fault.CORRUPT.error("it does not start as a PNM image does, with P1 to P7");
        }
        return frames;
    }

    private boolean imageFollows() {
        PnmTokens tokens = new PnmTokens(data, next);
        boolean letter = tokens.peek() == 'P';
        next = tokens.position();
        return letter && next + 1 < data.limit() && data.get(next + 1) >= '1' && data.get(next + 1) <= '7';
    }

    private Image frame() {
        int start = next;
        int digit = data.get(start + 1) - '0';
        PnmKind kind = PnmKind.values()[digit - (digit > 3 ? 4 : 1)];
        PnmTokens tokens = new PnmTokens(data, start + 2);
        Header header = kind == PnmKind.ARBITRARY
                ? arbitraryHeader(tokens)
                : Header.of(
                        tokens.number(),
                        tokens.number(),
                        kind == PnmKind.PIXMAP ? 3 : 1,
                        false,
                        kind == PnmKind.BITMAP ? 1 : tokens.number());
        String comment = tokens.comments();
        Pixels pixels = digit > 3 ? binary(header, kind, tokens.binaryStart(start)) : text(header, kind, tokens);
        return Image.of(pixels)
                .with(
                        Keys.DEPTH,
                        Long.SIZE - Long.numberOfLeadingZeros(header.samples().top()))
                .withProperty("comment", comment.isEmpty() ? null : comment);
    }

    private static Header arbitraryHeader(PnmTokens tokens) {
        Map<String, Integer> numbers = new HashMap<>();
        String tuple = "";
        for (String word = tokens.word(); !word.equals("ENDHDR"); word = tokens.word()) {
            switch (word) {
                case "WIDTH", "HEIGHT", "DEPTH", "MAXVAL" -> numbers.put(word, tokens.number());
                case "TUPLTYPE" -> tuple = tokens.line();
                default ->
                    throw Fault.CORRUPT.error(
                            "the PAM header is truncated, or has an unknown field before byte " + tokens.position());
            }
        }
        int depth = numbers.getOrDefault("DEPTH", 0);
        if (depth < 1 || depth > 5) {
            throw Fault.UNSUPPORTED.error("PAM with " + depth + " channels is not supported");
        }
        int colors = depth < 3 ? 1 : depth == 5 || (depth == 4 && tuple.startsWith("CMYK")) ? 4 : 3;
        return Header.of(
                numbers.getOrDefault("WIDTH", 0),
                numbers.getOrDefault("HEIGHT", 0),
                colors,
                depth > colors,
                numbers.getOrDefault("MAXVAL", 0));
    }

    private Pixels binary(Header header, PnmKind kind, int start) {
        Shape shape = header.shape();
        long rowBytes = kind == PnmKind.BITMAP
                ? (shape.width() + 7) / 8
                : (long) shape.width() * shape.channels() * header.samples().bytes();
        long end = start + rowBytes * shape.height();
        if (end > data.limit()) {
            Damage.truncated("PNM", (data.limit() - start) / rowBytes, shape.height());
        }
        next = (int) Math.min(end, data.limit());
        RowReader reader = kind == PnmKind.BITMAP
                ? (y, row) -> bits(start + y * rowBytes, row[0], shape.width())
                : (y, row) ->
                        header.samples().readPixels(data, start + y * rowBytes, row, shape.channels(), shape.width());
        return Pixels.generate(shape, () -> reader);
    }

    /** In a bitmap, and only there, 1 is black. */
    private void bits(long from, float[] samples, int count) {
        for (int x = 0; x < count; x++) {
            long at = from + x / 8;
            samples[x] = at < data.limit() ? 1 - ((data.get((int) at) >> (7 - x % 8)) & 1) : 0;
        }
    }

    private Pixels text(Header header, PnmKind kind, PnmTokens tokens) {
        Shape shape = header.shape();
        int digits = kind == PnmKind.BITMAP ? 1 : Integer.MAX_VALUE;
        int rowSamples = shape.width() * shape.channels();
        int[] rowStarts = new int[shape.height()];
        Arrays.fill(rowStarts, data.limit());
        for (long i = 0; i < (long) rowSamples * shape.height(); i++) {
            if (i % rowSamples == 0) {
                rowStarts[(int) (i / rowSamples)] = tokens.position();
            }
            if (tokens.number(digits) == PnmTokens.END) {
                Damage.truncated("PNM", i / rowSamples, shape.height());
                break;
            }
        }
        next = tokens.position();
        return Pixels.generate(shape, () -> (y, row) -> {
            PnmTokens line = new PnmTokens(data, rowStarts[y]);
            for (int i = 0; i < rowSamples; i++) {
                float sample = header.samples().of(Math.max(0, line.number(digits)));
                row[i % shape.channels()][i / shape.channels()] = kind == PnmKind.BITMAP ? 1 - sample : sample;
            }
        });
    }
}
