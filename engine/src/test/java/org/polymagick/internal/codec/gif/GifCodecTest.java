package org.polymagick.internal.codec.gif;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Dispose;
import org.polymagick.value.Interlace;
import org.polymagick.value.MagickException;
import org.polymagick.value.Region;

class GifCodecTest {
    private static List<Image> read(byte[] file) {
        return new GifCodec().decode(ByteBuffer.wrap(file).asReadOnlyBuffer(), Attributes.NONE);
    }

    private static byte[] write(Image... frames) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new GifCodec().encode(List.of(frames), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static Image speckles(int width, int height, int colors, long seed) {
        return Pictures.of(
                Pictures.rgb(width, height),
                (x, y, c) -> c == 0 ? new SplittableRandom(seed + 100_000L * y + x).nextInt(colors) / 255.0 : c / 5.0);
    }

    private static int[] rgb(BufferedImage image) {
        return IntStream.range(0, 3 * image.getWidth() * image.getHeight())
                .map(i ->
                        (image.getRGB(i / 3 % image.getWidth(), i / 3 / image.getWidth()) >> (16 - 8 * (i % 3))) & 255)
                .toArray();
    }

    @Property(tries = 60, seed = "3")
    void keepsColoursThatFitAndAgreesWithImageIo(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Image image = speckles(
                        1 + random.nextInt(150),
                        5 + random.nextInt(100),
                        1 + random.nextInt(1 << random.nextInt(9)),
                        seed)
                .with(Keys.INTERLACE, random.nextBoolean() ? Interlace.LINE : null);
        byte[] file = write(image);
        assertArrayEquals(Pictures.bytes(image), Pictures.bytes(read(file).get(0)));
        BufferedImage peer = ImageIO.read(new ByteArrayInputStream(file));
        assertArrayEquals(Pictures.bytes(image), rgb(peer));
        ByteArrayOutputStream theirs = new ByteArrayOutputStream();
        ImageIO.write(peer, "gif", theirs);
        assertArrayEquals(
                Pictures.bytes(image), Pictures.bytes(read(theirs.toByteArray()).get(0)));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "10000,1", "1,2", "2,3", "3,4", "400,300"})
    void interlacesAnySize(int width, int height) {
        Image image = speckles(width, height, 3, 1);
        assertArrayEquals(
                Pictures.bytes(image), Pictures.bytes(read(write(image)).get(0)));
        assertArrayEquals(
                Pictures.bytes(image),
                Pictures.bytes(
                        read(write(image.with(Keys.INTERLACE, Interlace.GIF))).get(0)));
    }

    @Test
    void keepsTheTimingAndPlaceOfEachFrame() {
        Image first = speckles(8, 6, 5, 1)
                .with(Keys.DELAY, 7)
                .with(Keys.ITERATIONS, 3)
                .withProperty("comment", "é".repeat(200));
        Image second =
                speckles(2, 3, 200, 2).with(Keys.PAGE, new Region(8, 6, 4, 1)).with(Keys.DISPOSE, Dispose.PREVIOUS);
        byte[] file = write(first, second);
        List<Image> frames = read(file);
        assertEquals(
                List.of(7, 0),
                frames.stream().map(frame -> frame.get(Keys.DELAY)).toList());
        assertEquals("é".repeat(200), frames.get(0).property("comment"));
        assertEquals(3, frames.get(1).get(Keys.ITERATIONS));
        assertTrue(new String(file, StandardCharsets.ISO_8859_1).contains("NETSCAPE2.0\3\1\2\0"), "two repeats");
        assertEquals(new Region(8, 6, 4, 1), frames.get(1).page());
        assertEquals(Dispose.PREVIOUS, frames.get(1).get(Keys.DISPOSE));
        assertArrayEquals(Pictures.bytes(second), Pictures.bytes(frames.get(1)));
    }

    @Test
    void movesAllFramesTogetherOffNegativeOffsets() {
        Image dot = speckles(2, 2, 1, 1);
        List<Image> frames = read(write(dot, dot.with(Keys.PAGE, new Region(0, 0, -3, 1))));
        assertEquals(
                List.of(new Region(5, 3, 3, 0), new Region(5, 3, 0, 1)),
                frames.stream().map(Image::page).toList());
    }

    @Test
    void showsAPixelThatIsAtLeastHalfOpaque() {
        Image image = Pictures.ofBytes(Pictures.rgba(3, 1), 9, 9, 9, 127, 1, 2, 3, 128, 0, 0, 0, 255);
        assertArrayEquals(
                new int[] {0, 0, 0, 0, 1, 2, 3, 255, 0, 0, 0, 255},
                Pictures.bytes(read(write(image)).get(0)));
    }

    @Test
    void reducesRichPicturesAndDithersUnlessToldNotTo() {
        Image image = Pictures.waves(Pictures.rgb(90, 60));
        double dithered = Pictures.distance(image, read(write(image)).get(0));
        double plain = Pictures.distance(
                image, read(write(image.with(Keys.DITHER, false))).get(0));
        assertTrue(plain < dithered && dithered < 12, plain + " and " + dithered);
    }

    @Test
    void writesTheFirstVersionWithoutExtensions() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Gif87Codec().encode(List.of(speckles(4, 4, 2, 1)), out);
        assertTrue(out.toString(StandardCharsets.ISO_8859_1).startsWith("GIF87a"));
        assertEquals(',', out.toByteArray()[13 + 6]);
        assertArrayEquals(
                Pictures.bytes(speckles(4, 4, 2, 1)),
                Pictures.bytes(read(out.toByteArray()).get(0)));
    }

    @Test
    void refusesASideThatTheFormatCannotState() {
        assertEquals(
                400,
                assertThrows(MagickException.class, () -> write(speckles(65_536, 1, 2, 1)))
                        .status()
                        .code());
    }

    @Test
    void givesTheFramesAndRowsThatACutFileHasWithAWarning() {
        Image frame = speckles(40, 40, 100, 1);
        byte[] whole = write(frame, frame);
        byte[] cut = Arrays.copyOf(whole, whole.length * 3 / 4);
        assertEquals(
                "Exception 325: the GIF file is truncated",
                Pictures.warnings(() -> read(cut)).toString());
        Image last = read(cut).get(1);
        assertArrayEquals(Pictures.pixel(Layouts.withAlpha(frame), 39, 9), Pictures.pixel(last, 39, 9));
        assertEquals(0, Pictures.pixel(last, 0, 39)[3]);
        assertEquals(
                425,
                assertThrows(MagickException.class, () -> read(Arrays.copyOf(whole, 20)))
                        .status()
                        .code());
    }

    @Property(tries = 1000, seed = "4")
    void survivesDamage(@ForAll long seed) {
        Image frame = speckles(12, 9, 4, seed).withProperty("comment", "c");
        Mutations.assertSurvives(
                new GifCodec(), Mutations.of(write(frame, frame.with(Keys.INTERLACE, Interlace.GIF)), seed));
    }
}
