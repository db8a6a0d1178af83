package org.polymagick.internal.codec.webp;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Colorspace;

/** Makes and takes apart the files of these tests. */
final class WebpFiles {
    private WebpFiles() {}

    static byte[] write(Image... frames) {
        return write(List.of(frames));
    }

    static byte[] write(List<Image> frames) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new WebpCodec().encode(frames, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static List<Image> frames(byte[] file) {
        return new WebpCodec().decode(ByteBuffer.wrap(file), Attributes.NONE);
    }

    static Image read(byte[] file) {
        return frames(file).get(0);
    }

    static List<Chunk> chunks(byte[] file) {
        return Chunk.in(ByteBuffer.wrap(file), 12);
    }

    static List<String> names(byte[] file) {
        return chunks(file).stream().map(Chunk::name).toList();
    }

    static byte[] fileOf(List<Chunk> chunks) {
        Chunk riff = Chunk.holding("RIFF", "WEBP".getBytes(StandardCharsets.US_ASCII), chunks);
        return ByteBuffer.allocate((int) riff.storedBytes())
                .put(riff.head())
                .put(riff.bytes())
                .array();
    }

    static Image lossless(Image image) {
        return image.with(Keys.QUALITY, 100);
    }

    /** Gradients, edges at several angles and a little grain, which between them call for every kind of prediction. */
    static Image scene(Shape shape) {
        return Pictures.of(shape, (x, y, c) -> {
            if (c == 3) {
                return Math.max(0, Math.min(1, 2 - Math.hypot(x - 40, y - 30) / 18));
            }
            double ripple = Math.sin(Math.hypot(x - 20, y - 50) / 3 * (x / 32 % 2)) > 0 ? 0.2 : 0;
            double grain = y / 24 % 3 == 1 ? new SplittableRandom(x * 7919L + y).nextDouble(0.08) : 0;
            return 0.35 + 0.25 * Math.sin(x / (23.0 + 9 * c) + y / 31.0) + ripple + grain;
        });
    }

    /** Runs and repeats of that many colours. */
    static Image mosaic(Shape shape, int colors, long seed) {
        return Pictures.of(shape, (x, y, c) -> {
            int index =
                    new SplittableRandom(seed + x / 2 % 23 + 101L * (y % 17) + (x > y ? 0 : y * 5000L)).nextInt(colors);
            return new SplittableRandom(seed + 4L * index + c).nextInt(c == 3 ? 1 : 0, 256) / 255.0;
        });
    }

    /** As RGBA, in which all that is transparent looks alike. */
    static int[] seen(Image image) {
        int[] bytes = Pictures.bytes(Layouts.withAlpha(Layouts.inSpace(image, Colorspace.SRGB)));
        Arrays.setAll(bytes, i -> bytes[i | 3] == 0 ? 0 : bytes[i]);
        return bytes;
    }
}
