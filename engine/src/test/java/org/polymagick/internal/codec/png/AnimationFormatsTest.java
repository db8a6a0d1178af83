package org.polymagick.internal.codec.png;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.internal.codec.png.ChunkWriter.bytes;
import static org.polymagick.internal.codec.png.ChunkWriter.ints;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.io.Saver;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.testing.Programs;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Dispose;
import org.polymagick.value.Status;

class AnimationFormatsTest {
    private static final int RED = 0xFF0000FF;
    private static final int BLUE = 0x0000FFFF;
    private static final int HALF_GREEN = 0x00FF0080;
    private static final int KEEP = 0;
    private static final int CLEAR = 1;
    private static final int RESTORE = 2;
    private static final int REPLACE = 0;
    private static final int OVER = 1;

    /** A file of pictures that are one row of RGBA high. */
    private static final class Script {
        private final ByteArrayOutputStream file = new ByteArrayOutputStream();
        private int sequence;

        Script(String signature) {
            file.writeBytes(ChunkWriter.latin1(signature));
        }

        static Script apng(int frames) {
            return new Script(Chunk.SIGNATURE).header(2).chunk("acTL", ints(frames, 3));
        }

        static Script mng() {
            return new Script("\u008AMNG\r\n\u001a\n").chunk("MHDR", ints(3, 1, 10, 0, 0, 0, 0));
        }

        Script chunk(String name, byte[]... parts) {
            new ChunkWriter(file).write(name, parts);
            return this;
        }

        Script header(int width) {
            return chunk("IHDR", ints(width, 1), bytes(8, 6, 0, 0, 0));
        }

        /** A frame that shows for a thirtieth of a second. */
        Script control(int width, int x, int dispose, int blend) {
            return chunk("fcTL", ints(sequence++, width, 1, x, 0), bytes(0, 1, 0, 30, dispose, blend));
        }

        Script still(int... colors) {
            return chunk("IDAT", deflated(colors));
        }

        Script frame(int... colors) {
            return chunk("fdAT", ints(sequence++), deflated(colors));
        }

        Script picture(int x, int color) {
            return chunk("DEFI", bytes(0, 0, 0, 0), ints(x, 0))
                    .header(1)
                    .still(color)
                    .chunk("IEND");
        }

        byte[] end(String name) {
            return chunk(name).file.toByteArray();
        }

        private static byte[] deflated(int... colors) {
            ByteArrayOutputStream stream = new ByteArrayOutputStream();
            try (OutputStream out = new DeflaterOutputStream(stream)) {
                out.write(0);
                out.write(ints(colors));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return stream.toByteArray();
        }
    }

    private static byte[] threeFrames(int dispose, int blend) {
        return Script.apng(3)
                .control(2, 0, KEEP, REPLACE)
                .still(RED, RED)
                .control(1, 1, dispose, blend)
                .frame(HALF_GREEN)
                .control(1, 0, KEEP, OVER)
                .frame(BLUE)
                .end("IEND");
    }

    private static byte[] layeredMng(int mode) {
        return Script.mng()
                .chunk("TERM", bytes(3, 0), ints(0, 4))
                .chunk("FRAM", bytes(mode, 0, 2, 0, 0, 0), ints(5))
                .picture(0, RED)
                .picture(1, BLUE)
                .chunk("FRAM")
                .picture(2, RED)
                .end("MEND");
    }

    private static List<Image> apng(byte[] file) {
        return new ApngCodec().decode(ByteBuffer.wrap(file), Attributes.NONE);
    }

    private static byte[] written(List<Image> frames) {
        return new Saver(frames.stream()
                        .map(frame -> frame.with(FormatAttributes.CHOSEN, "APNG"))
                        .toList())
                .blobs()
                .get(0);
    }

    /** The pixels in hexadecimal, a word for each. */
    private static String shown(Image frame) {
        return HexFormat.of()
                .formatHex(bytes(Pictures.bytes(Layouts.withAlpha(Layouts.inSpace(frame, Colorspace.SRGB)))))
                .replaceAll("(.{8})(?!$)", "$1 ");
    }

    private static List<String> shown(List<Image> frames) {
        return frames.stream().map(AnimationFormatsTest::shown).toList();
    }

    private static List<Integer> delays(List<Image> frames) {
        return frames.stream().map(frame -> frame.get(Keys.DELAY)).toList();
    }

    @ParameterizedTest
    @CsvSource({
        KEEP + "," + REPLACE + ", 00ff0080, 00ff0080",
        KEEP + "," + OVER + ", 7f8000ff, 7f8000ff",
        CLEAR + "," + OVER + ", 7f8000ff, 00000000",
        RESTORE + "," + REPLACE + ", 00ff0080, ff0000ff"
    })
    void blendsAndDisposesAsSpecified(int dispose, int blend, String during, String after) {
        List<Image> frames = apng(threeFrames(dispose, blend));
        assertEquals(List.of("ff0000ff ff0000ff", "ff0000ff " + during, "0000ffff " + after), shown(frames));
        assertEquals(shown(frames), shown(apng(written(frames))));
    }

    @Test
    void delaysKeepTheirSumAndGoBackExactly() {
        List<Image> frames = apng(written(apng(threeFrames(KEEP, OVER))));
        assertEquals(List.of(3, 4, 3), delays(frames));
        assertEquals(new FrameControl.Delay(1, 30), frames.get(1).find(ApngCodec.STORED_DELAY));
        assertEquals(3, frames.get(0).get(Keys.ITERATIONS));
        assertEquals(List.of(9), delays(apng(written(List.of(frames.get(0).with(Keys.DELAY, 9))))));
    }

    @Test
    void aDefaultImageStaysOutOfTheAnimation() {
        byte[] file = Script.apng(1)
                .still(RED, RED)
                .control(1, 1, KEEP, OVER)
                .frame(BLUE)
                .end("IEND");
        assertEquals(List.of("00000000 0000ffff"), shown(apng(file)));
        byte[] again = new Magick(Map.of("magick", "APNG", "apng:default-image", true))
                .blobToImage(file)
                .imageToBlob()
                .get(0);
        assertEquals(List.of("00000000 0000ffff"), shown(apng(again)));
        assertEquals(List.of("ff0000ff ff0000ff"), shown(new Loader(Attributes.NONE).load(again)));
    }

    @Test
    void theNameDecidesBetweenTheStillAndTheFrames(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.png"), threeFrames(KEEP, OVER));
        Status status = new Magick().Read(file);
        assertEquals(320, status.code());
        assertTrue(status.message().contains("3 frames") && status.message().contains("apng:"), status.message());
        Magick.open("apng:" + file).write(folder.resolve("b.apng")).write(folder.resolve("c.png"));
        assertEquals(3, Magick.open(folder.resolve("b.apng")).size());
        assertTrue(Files.exists(folder.resolve("c-2.png")));
    }

    @Test
    void picturesOfAnySizeAndLayoutShareACanvas() {
        List<Image> frames = List.of(
                Pictures.ofBytes(Pictures.gray(1, 1), 9), Pictures.ofBytes(Pictures.rgb(2, 1), 1, 2, 3, 4, 5, 6));
        assertEquals(List.of("090909ff 00000000", "010203ff 040506ff"), shown(apng(written(frames))));
    }

    @Test
    void aCutAnimationGivesItsFirstFramesWithAWarning() {
        byte[] file = threeFrames(KEEP, OVER);
        Status status = Pictures.warnings(() ->
                assertEquals(2, apng(Arrays.copyOf(file, file.length - 50)).size()));
        assertTrue(status.code() == 325 && status.message().contains("2 of 3 frames"), status.message());
    }

    @Tag("tools")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ffmpegPlaysWhatWeWriteAndWeWhatItWrites(boolean fewColors, @TempDir Path folder) throws IOException {
        List<Image> frames = IntStream.range(0, 3)
                .mapToObj(i -> Pictures.of(
                                Pictures.rgba(40, 30),
                                (x, y, c) -> x / 8 == i && y > 9 ? 0 : c == 3 ? 1 : (fewColors ? c : x + y * c) / 99.0)
                        .with(Keys.DELAY, 10)
                        .with(Keys.DISPOSE, Dispose.BACKGROUND))
                .toList();
        Path ours = Files.write(folder.resolve("ours.apng"), written(frames));
        byte[] played = Programs.output("ffmpeg", "-i", ours, "-vsync", "0", "-f", "rawvideo", "-pix_fmt", "rgba", "-");
        assertEquals(
                String.join("", shown(frames)).replace(" ", ""), HexFormat.of().formatHex(played));
        assertEquals(
                shown(frames),
                shown(apng(
                        Programs.output("ffmpeg", "-i", ours, "-vsync", "0", "-pix_fmt", "rgba", "-f", "apng", "-"))));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 50, ff0000ff 0000ffff 00000000, ff0000ff 0000ffff ff0000ff",
        "2, 0, ff0000ff 0000ffff 00000000, ff0000ff 0000ffff ff0000ff",
        "3, 50, 00000000 0000ffff 00000000, 00000000 00000000 ff0000ff",
        "4, 0, ff0000ff 0000ffff 00000000, 00000000 00000000 ff0000ff"
    })
    void theFramingModeOfAnMngSaysWhenToWaitAndToClear(int mode, int firstDelay, String second, String third) {
        List<Image> frames = new Loader(Attributes.NONE).load(layeredMng(mode));
        assertEquals(List.of("ff0000ff 00000000 00000000", second, third), shown(Coalescence.of(frames)));
        assertEquals(List.of(firstDelay, 50, 50), delays(frames));
        assertEquals(4, frames.get(0).get(Keys.ITERATIONS));
    }

    @Test
    void anMngBeyondLowComplexityIsNamedAsSuch() {
        Status status = new Magick()
                .BlobToImage(Script.mng().picture(0, RED).chunk("DHDR").end("MEND"));
        assertTrue(status.code() == 420 && status.message().contains("DHDR"), status.message());
    }

    @Tag("tools")
    @ParameterizedTest
    @CsvSource({"a.mng, -colors, 9", "a.mng, -depth, 16", "a.jng, -quality, 90", "a.jng, -quality, 90090"})
    void readsImageMagicksMngAndJng(String name, String option, String value, @TempDir Path folder) {
        Path file = folder.resolve(name);
        List<Object> command = new ArrayList<>(
                List.of("convert", "rose:", "-alpha", "set", "-channel", "A", "-fx", "i>9", "+channel"));
        command.addAll(
                name.endsWith("mng")
                        ? List.of("(", "+clone", "-flop", ")", option, value, file)
                        : List.of(option, value, file));
        Programs.output(command.toArray());
        List<Image> expected = new Loader(Attributes.NONE).load(Programs.output("convert", file, "pam:-"));
        List<Image> frames = new Loader(Attributes.NONE).load(file);
        assertEquals(expected.size(), frames.size());
        for (int i = 0; i < frames.size(); i++) {
            assertEquals(0, Pictures.distance(expected.get(i), frames.get(i)), 1);
        }
    }

    @Property(tries = 400, seed = "7")
    void anyChunksGivePicturesOrAnError(@ForAll long seed, @ForAll boolean mng) {
        byte[] file = mng ? layeredMng(4) : threeFrames(RESTORE, REPLACE);
        Script spoilt = new Script(new String(file, 0, 8, StandardCharsets.ISO_8859_1));
        SplittableRandom random = new SplittableRandom(seed);
        for (Chunk chunk = Chunk.at(ByteBuffer.wrap(file), 8); chunk != null; chunk = chunk.next()) {
            byte[] body = Bytes.of(chunk.body());
            spoilt.chunk(
                    chunk.name(),
                    body.length > 0 && random.nextInt(6) == 0 ? Mutations.of(body, random.nextLong()) : body);
        }
        Mutations.assertSurvives(mng ? new MngDecoder() : new ApngCodec(), spoilt.file.toByteArray());
    }
}
