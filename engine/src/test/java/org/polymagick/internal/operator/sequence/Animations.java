package org.polymagick.internal.operator.sequence;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Producer;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Dispose;
import org.polymagick.value.Size;

/** Makes, saves and plays lists of frames. */
final class Animations {
    private Animations() {}

    /** The frames after an operator or from a producer, whose parameters are names and values in turn. */
    static List<Image> call(List<Image> frames, String name, Object... parameters) {
        Object operator = Catalog.operator(name).bind(Arguments.of(parameters).paired());
        return operator instanceof Producer producer ? producer.produce(frames) : ((Operation) operator).apply(frames);
    }

    static Image gray(int width, int height, int... levels) {
        return Pictures.ofBytes(Pictures.gray(width, height), levels);
    }

    static Image solid(int width, int height, String color) {
        return Paint.canvas(new Size(width, height), Color.parse(color));
    }

    /** Whole frames of a square that moves over a busy ground, or over none. */
    static List<Image> movingSquare(int count, boolean clearGround) {
        List<Image> frames = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int left = 3 * i % 50;
            int top = i % 30;
            Image frame = Pictures.of(clearGround ? Pictures.rgba(61, 43) : Pictures.rgb(61, 43), (x, y, c) -> {
                boolean square = x >= left && x < left + 9 && y >= top && y < top + 9;
                boolean ground = !clearGround || y > 35;
                int level = (x * x * 31 + y * y * 17 + x * y) % 61 * (c + 1);
                return square ? (c % 3 == 0 ? 1 : 0) : !ground ? 0 : c == 3 ? 1 : level / 255f;
            });
            frames.add(frame.with(Keys.DELAY, 5 + i).with(Keys.ITERATIONS, 3).with(Keys.DISPOSE, Dispose.BACKGROUND));
        }
        return frames;
    }

    static byte[] encode(String format, List<Image> frames) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ((Encoder) Catalog.requireFormat(format).newCodec()).encode(frames, out);
        return out.toByteArray();
    }

    static List<Image> saved(String format, List<Image> frames) throws IOException {
        return ((Decoder) Catalog.requireFormat(format).newCodec())
                .decode(ByteBuffer.wrap(encode(format, frames)), Attributes.NONE);
    }

    /** Frames without a delay are never seen. */
    static void assertPlaysAlike(List<Image> expected, List<Image> actual) {
        List<Image> wanted = seen(expected);
        List<Image> got = seen(actual);
        assertEquals(wanted.size(), got.size());
        assertEquals(expected.get(0).get(Keys.ITERATIONS), actual.get(0).get(Keys.ITERATIONS));
        for (int i = 0; i < wanted.size(); i++) {
            assertEquals(wanted.get(i).size(), got.get(i).size());
            assertEquals(wanted.get(i).get(Keys.DELAY), got.get(i).get(Keys.DELAY));
            assertArrayEquals(visible(wanted.get(i)), visible(got.get(i)), "frame " + i);
        }
    }

    private static List<Image> seen(List<Image> frames) {
        return Coalescence.of(frames).stream()
                .filter(frame -> frame.get(Keys.DELAY) > 0)
                .toList();
    }

    private static int[] visible(Image frame) {
        int[] bytes = Pictures.bytes(Layouts.withAlpha(CommonLayout.inSrgb(frame)));
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = bytes[i | 3] == 0 ? 0 : bytes[i];
        }
        return bytes;
    }
}
