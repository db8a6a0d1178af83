package org.polymagick.internal.codec.png;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.internal.codec.png.PngFiles.bytes;
import static org.polymagick.internal.codec.png.PngFiles.deflate;
import static org.polymagick.internal.codec.png.PngFiles.ints;
import static org.polymagick.internal.codec.png.PngFiles.read;
import static org.polymagick.internal.codec.png.PngFiles.text;
import static org.polymagick.internal.codec.png.PngFiles.write;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Density;
import org.polymagick.value.Interlace;
import org.polymagick.value.MagickException;
import org.polymagick.value.Orientation;
import org.polymagick.value.Region;
import org.polymagick.value.Status;

class PngDecoderTest {
    /** Random bytes are valid under any filter, so ImageIO can say what they mean. */
    @ParameterizedTest
    @CsvSource({"0,8,1", "0,16,1", "2,8,3", "2,16,3", "4,8,2", "4,16,2", "6,8,4", "6,16,4"})
    void undoesEveryFilterAsImageIoDoes(int type, int depth, int samples) throws IOException {
        int stride = 1 + 37 * samples * depth / 8;
        byte[] lines = new byte[40 * stride];
        new Random(stride).nextBytes(lines);
        for (int y = 0; y < 40; y++) {
            lines[y * stride] = (byte) ((y + 4) % 5);
        }
        byte[] file = new PngFiles(37, 40, depth, type, false)
                .chunk("IDAT", deflate(lines))
                .end();
        BufferedImage peer = ImageIO.read(new ByteArrayInputStream(file));
        float[] got = Pictures.samples(read(file));
        assertArrayEquals(
                peer.getRaster().getPixels(0, 0, 37, 40, (int[]) null),
                IntStream.range(0, got.length)
                        .map(i -> Math.round(got[i] * ((1 << depth) - 1)))
                        .toArray());
    }

    @Test
    void predictsAsPaethDefinedForEveryThreeBytes() {
        for (int all = 0; all < 1 << 24; all++) {
            int a = all >> 16;
            int b = (all >> 8) & 255;
            int c = all & 255;
            int fromA = Math.abs(b - c);
            int fromB = Math.abs(a - c);
            int fromC = Math.abs(a + b - 2 * c);
            long lanes = 0x0001_0001_0001_0001L;
            int expected = fromA <= fromB && fromA <= fromC ? a : fromB <= fromC ? b : c;
            assertEquals(expected * lanes, ByteLanes.paeth(a * lanes, b * lanes, c * lanes));
        }
    }

    @Test
    void scalesShallowGreyAndMakesItsKeyTransparent() {
        byte[] file = new PngFiles(4, 1, 2, 0, false)
                .chunk("tRNS", bytes(0, 2))
                .chunk("IDAT", deflate(bytes(0, 0b00_01_10_11)))
                .end();
        assertArrayEquals(new int[] {0, 255, 85, 255, 170, 0, 255, 255}, Pictures.bytes(read(file)));
    }

    @Test
    void makesOnlyTheWholeKeyColourTransparent() {
        byte[] file = new PngFiles(2, 1, 8, 2, false)
                .chunk("tRNS", bytes(0, 1, 0, 2, 0, 3))
                .chunk("IDAT", deflate(bytes(0, 1, 2, 3, 1, 2, 4)))
                .end();
        assertArrayEquals(new int[] {1, 2, 3, 0, 1, 2, 4, 255}, Pictures.bytes(read(file)));
    }

    @Test
    void looksUpIndexesAndShowsThosePastThePaletteAsBlack() {
        Image image = read(new PngFiles(3, 1, 4, 3, false)
                .chunk("PLTE", bytes(255, 0, 0, 0, 0, 255))
                .chunk("tRNS", bytes(51))
                .chunk("bKGD", bytes(1))
                .chunk("IDAT", deflate(bytes(0, 0x01, 0x90)))
                .end());
        assertArrayEquals(new int[] {255, 0, 0, 51, 0, 0, 255, 255, 0, 0, 0, 255}, Pictures.bytes(image));
        assertEquals(List.of(Color.rgb(1, 0, 0).withAlpha(0.2), Color.rgb(0, 0, 1)), image.find(Keys.COLORMAP));
        assertEquals(Color.rgb(0, 0, 1), image.get(Keys.BACKGROUND));
    }

    @Test
    void joinsImageDataThatIsSplitAtEveryByte() {
        PngFiles file = new PngFiles(2, 2, 8, 0, true);
        for (byte next : deflate(bytes(0, 10, 0, 20, 0, 30, 40))) {
            file.chunk("IDAT", bytes(next)).chunk("IDAT");
        }
        assertArrayEquals(new int[] {10, 20, 30, 40}, Pictures.bytes(read(file.end())));
    }

    @Test
    void readsTextsProfilesAndThePageAsOtherProgramsStoreThem() {
        Image image = read(PngFiles.grayDot()
                .chunk("tEXt", text("Title\0café"))
                .chunk("tEXt", text("Author\0"), "café".getBytes(StandardCharsets.UTF_8))
                .chunk("tEXt", text("date:create\0yesterday"))
                .chunk("zTXt", text("Raw profile type iptc\0\0"), deflate(text("\niptc\n       3\n1c02\nff\n")))
                .chunk("oFFs", ints(3, -4), bytes(0))
                .chunk("vpAg", ints(20, 30), bytes(0))
                .end());
        assertEquals(Map.of("Title", "café", "Author", "café"), image.get(Keys.PROPERTIES));
        assertArrayEquals(bytes(0x1C, 2, 0xFF), image.profile("iptc"));
        assertEquals(new Region(20, 30, 3, -4), image.page());
    }

    @Test
    void leavesSamplesAloneUnderGammaAndWritesTheGammaBack() {
        Image image = read(PngFiles.grayDot().chunk("gAMA", ints(100_000)).end());
        assertArrayEquals(new int[] {77}, Pictures.bytes(image));
        assertArrayEquals(ints(100_000), PngFiles.chunks(write(image)).get("gAMA"));
    }

    @Test
    void refusesTextThatInflatesPastTheLimit() {
        byte[] file = PngFiles.grayDot()
                .chunk("zTXt", text("big\0\0"), deflate(new byte[1 << 20]))
                .end();
        Job job = new Job(new Limits(100, 100, 1 << 20), 1);
        MagickException error = assertThrows(MagickException.class, () -> job.run(() -> read(file)));
        assertEquals(400, error.status().code());
    }

    @Test
    void givesTheRowsThatACutFileHasWithAWarning() {
        Image original = Pictures.noise(Pictures.rgb(30, 40), 1);
        byte[] whole = write(original);
        byte[] cut = Arrays.copyOf(whole, whole.length / 2);
        assertEquals(
                "Exception 325: the PNG file is truncated",
                Pictures.warnings(() -> read(cut)).toString());
        assertArrayEquals(Pictures.pixel(original, 29, 15), Pictures.pixel(read(cut), 29, 15));
        assertArrayEquals(new int[3], Pictures.pixel(read(cut), 0, 39));
    }

    @Test
    void showsACutInterlacedFileCoarsely() {
        byte[] file = new PngFiles(2, 2, 8, 0, true)
                .chunk("IDAT", deflate(bytes(0, 10, 0, 20)))
                .end();
        Status status =
                Pictures.warnings(() -> assertArrayEquals(new int[] {10, 20, 10, 20}, Pictures.bytes(read(file))));
        assertEquals("Exception 325: the PNG image data is truncated", status.toString());
    }

    @Test
    void reportsDamagedImageDataWhenThePixelsAreRead() {
        byte[] file = write(Pictures.noise(Pictures.rgb(30, 40), 1));
        file[file.length / 2] ^= 1;
        assertTrue(Pictures.warnings(() -> read(file)).isOk());
        assertEquals(325, Pictures.warnings(() -> Pictures.bytes(read(file))).code());
    }

    @Test
    void namesWhatIsWrongWithAFileThatShowsNothing() {
        assertRefused(Arrays.copyOf(PngFiles.grayDot().end(), 20), "truncated");
        assertRefused(text("\u0089PNG\n\u001a\n and so on"), "transferred as text");
        assertRefused(new PngFiles(1, 1, 8, 0, false).end(), "no image data");
        assertRefused(new PngFiles(1, 1, 4, 2, false).end(), "cannot have 4 bits");
        assertRefused(new PngFiles(-1, -1, 8, 0, false).end(), "past the width-limit");
        assertRefused(new PngFiles(1, 1, 8, 3, false).chunk("IDAT", bytes(0)).end(), "no palette");
    }

    private static void assertRefused(byte[] file, String cause) {
        String message = assertThrows(MagickException.class, () -> read(file)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    /** The checksums are made anew, so that the damage reaches the parsers behind them. */
    @Property(tries = 600, seed = "1")
    void survivesDamageInsideAnyChunk(@ForAll long seed) {
        Random random = new Random(seed);
        Image image = Pictures.noise(Pictures.rgba(1 + random.nextInt(12), 4), seed)
                .with(Keys.INTERLACE, random.nextBoolean() ? Interlace.PNG : null)
                .with(Keys.ORIENTATION, Orientation.values()[6])
                .with(Keys.DENSITY, new Density(72, 72))
                .with(Keys.PAGE, new Region(50, 50, 1, 2))
                .withProfile(Profiles.ICC, new byte[20])
                .withProfile("iptc", new byte[9])
                .withProperty("label", "é");
        byte[] whole = write(image);
        Mutations.assertSurvives(new PngCodec(), Mutations.of(whole, seed));
        Map<String, byte[]> chunks = new TreeMap<>(PngFiles.chunks(whole));
        chunks.keySet().removeAll(Set.of("IHDR", "IEND"));
        PngFiles file = new PngFiles(image.width(), 4, 1 << random.nextInt(5), random.nextInt(7), random.nextBoolean());
        chunks.forEach((name, body) -> file.chunk(name, Mutations.of(body, random.nextLong())));
        Mutations.assertSurvives(new PngCodec(), file.end());
    }
}
