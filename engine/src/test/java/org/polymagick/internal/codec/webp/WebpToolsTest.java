package org.polymagick.internal.codec.webp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.internal.codec.webp.WebpFiles.lossless;
import static org.polymagick.internal.codec.webp.WebpFiles.read;
import static org.polymagick.internal.codec.webp.WebpFiles.scene;
import static org.polymagick.internal.codec.webp.WebpFiles.seen;
import static org.polymagick.internal.codec.webp.WebpFiles.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.io.Saver;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.testing.Pictures;
import org.polymagick.testing.Programs;

/** Against libwebp's programs, ImageMagick, libvips and ExifTool. */
@Tag("tools")
class WebpToolsTest {
    private static final Image PHOTO = scene(Pictures.rgb(147, 101));
    private static final Image CUTOUT = scene(Pictures.rgba(90, 70));

    @TempDir
    Path folder;

    private Path saved(byte[] file) throws IOException {
        return Files.write(folder.resolve("ours.webp"), file);
    }

    private Path png(Image image) {
        Path file = folder.resolve("source.png");
        new Saver(List.of(image)).save(file);
        return file;
    }

    private static Image loaded(Object source) {
        return new Loader(Attributes.NONE).load(source).get(0);
    }

    private static Image dwebp(Path file) {
        return loaded(Programs.output("dwebp", "-quiet", "-pam", file, "-o", "-"));
    }

    private void assertDecodesAsDwebp(byte[] file) throws IOException {
        assertArrayEquals(Pictures.bytes(dwebp(saved(file))), Pictures.bytes(Layouts.withAlpha(read(file))));
    }

    private byte[] cwebp(Image image, String options) {
        List<Object> command = new ArrayList<>(List.of("cwebp", "-quiet", png(image), "-o", "-"));
        command.addAll(List.of(options.split(" ", -1)));
        return Programs.output(command.toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-q 75",
                "-q 2 -f 100 -sns 100",
                "-q 100 -m 6",
                "-q 30 -nostrong",
                "-q 40 -sharpness 6 -segments 1",
                "-q 60 -f 0 -m 0 -alpha_method 0",
                "-alpha_filter best -alpha_q 50",
                "-z 0",
                "-z 8",
                "-near_lossless 40"
            })
    void cwebpsFilesGiveThePixelsOfDwebp(String options) throws IOException {
        for (Image image : List.of(PHOTO, CUTOUT, WebpFiles.mosaic(Pictures.rgb(33, 18), 3, 1))) {
            assertDecodesAsDwebp(cwebp(image, options));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void dwebpGivesOurPixelsForOurFiles(int method) throws IOException {
        for (Image source : List.of(PHOTO, CUTOUT, WebpFiles.mosaic(Pictures.rgba(70, 41), 2 << method, method))) {
            Image image = source.with(WebpSettings.METHOD, method);
            assertDecodesAsDwebp(write(image.with(Keys.QUALITY, 99 - 16 * method)
                    .with(WebpSettings.PARTITIONS, method % 4)
                    .with(WebpSettings.FILTER_TYPE, method % 2)
                    .with(WebpSettings.FILTER_SHARPNESS, method)
                    .with(WebpSettings.ALPHA_FILTERING, method % 3)));
            assertArrayEquals(seen(image), seen(dwebp(saved(write(lossless(image))))));
        }
    }

    @ParameterizedTest
    @EnumSource(AlphaFilter.class)
    void everyAlphaFilterMeansWhatItDoesToDwebp(AlphaFilter filter) throws IOException {
        byte[] plane = new byte[90 * 70];
        new Random(1).nextBytes(plane);
        byte[] body = ByteBuffer.allocate(1 + plane.length)
                .put((byte) (List.of(AlphaFilter.values()).indexOf(filter) << 2))
                .put(AlphaEncoder.residues(plane, 90, filter))
                .array();
        List<Chunk> chunks = new ArrayList<>(WebpFiles.chunks(write(CUTOUT)));
        chunks.set(1, Chunk.of("ALPH", body));
        byte[] file = WebpFiles.fileOf(chunks);
        assertDecodesAsDwebp(file);
        assertEquals(plane[plane.length - 1] & 0xFF, Pictures.pixel(read(file), 89, 69)[3]);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 75, 90})
    void aQualityMeansAboutWhatItDoesToCwebp(int quality) {
        byte[] theirs = cwebp(PHOTO, "-q " + quality);
        byte[] ours = write(PHOTO.with(Keys.QUALITY, quality));
        assertTrue(ours.length <= 1.15 * theirs.length, ours.length + " bytes against " + theirs.length);
        assertTrue(Pictures.distance(PHOTO, read(ours)) <= 1.1 * Pictures.distance(PHOTO, read(theirs)));
    }

    @ParameterizedTest
    @ValueSource(ints = {75, 100})
    void imageMagickAndVipsSeeWhatWeDo(int quality) throws IOException {
        byte[] bytes = write(CUTOUT.with(Keys.QUALITY, quality).withProperty("comment", "c"));
        Path file = saved(bytes);
        assertArrayEquals(seen(read(bytes)), seen(loaded(Programs.output("convert", file, "png32:-"))));
        Programs.output("vips", "copy", file, folder.resolve("vips.png"));
        assertArrayEquals(seen(read(bytes)), seen(loaded(folder.resolve("vips.png"))));
    }

    @Test
    void ourAnimationPlaysInLibwebpAsTheOriginalDid() throws IOException {
        List<Image> frames = WebpAnimationTest.optimised();
        Path file = saved(write(frames.stream().map(WebpFiles::lossless).toList()));
        String info = Programs.text("webpmux", "-info", file);
        assertTrue(info.contains("Loop Count : 3") && info.contains("Number of frames: 5"), info);
        assertEquals("100 200 300 400 500", Programs.text("vipsheader", "-f", "delay", file));
        assertTrue(Programs.text("webpinfo", file).contains("No error detected"));
        Programs.output("vips", "copy", file + "[n=-1]", folder.resolve("strip.png"));
        assertArrayEquals(
                Coalescence.of(frames).stream()
                        .flatMapToInt(frame -> IntStream.of(seen(frame)))
                        .toArray(),
                seen(loaded(folder.resolve("strip.png"))));
    }

    @Test
    void libwebpsAnimationPlaysHereAsTheOriginalDid() {
        List<Image> frames = WebpAnimationTest.optimised();
        new Saver(frames).save(folder.resolve("in.gif"));
        Programs.output("gif2webp", "-quiet", folder.resolve("in.gif"), "-o", folder.resolve("out.webp"));
        List<Image> played = Coalescence.of(new Loader(Attributes.NONE).load(folder.resolve("out.webp")));
        // It joins the last two, which look the same.
        assertEquals(4, played.size());
        for (int i = 0; i < played.size(); i++) {
            assertArrayEquals(seen(Coalescence.of(frames).get(i)), seen(played.get(i)), "frame " + i);
        }
    }

    @Test
    void exiftoolFindsTheMetadata() throws IOException {
        Path file = saved(write(WebpMetadataTest.described()));
        assertEquals(
                "6|300|150|4|RGB |" + WebpMetadataTest.COMMENT,
                Programs.text(
                        "exiftool",
                        "-n",
                        "-b",
                        "-p",
                        "$Orientation|$XResolution|$YResolution|$Rating|$ColorSpaceData|$UserComment",
                        file));
    }
}
