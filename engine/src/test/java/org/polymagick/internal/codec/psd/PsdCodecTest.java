package org.polymagick.internal.codec.psd;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.codec.miff.MiffCodec;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.testing.Programs;
import org.polymagick.testing.SampleBlocks;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compose;
import org.polymagick.value.Compression;
import org.polymagick.value.Density;
import org.polymagick.value.Region;

class PsdCodecTest {
    private static final Image PHOTO = Pictures.waves(Pictures.rgb(40, 30));

    /** A layer of 2x1 grey pixels with opacity 51, whose mask is 255 on the first and by default 0. */
    private static final String MASKED_LAYER =
            "0001 00000000 00000000 00000001 00000002 0002 0000 00000004 fffe 00000003"
                    + "3842494d 6d756c20 33000000 00000020 00000014 00000000 00000000 00000001 00000001 00000000 00000000 01410000"
                    + "0000 1020 0000 ff";

    private static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }

    private static String section(String contents) {
        return HexFormat.of().toHexDigits(hex(contents).length) + contents;
    }

    private static List<Image> read(byte[] file) {
        return new PsdCodec().decode(ByteBuffer.wrap(file), Attributes.NONE);
    }

    /** A document of 2x1 pixels. */
    private static List<Image> read(Mode mode, int channels, int depth, String... sections) {
        return read(hex(HexFormat.of().formatHex(new Header(false, channels, 2, 1, depth, mode).bytes())
                + section(sections[0])
                + section(sections[1])
                + section(sections[2])
                + sections[3]));
    }

    private static byte[] written(boolean large, Image... frames) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new PsdEncoder(List.of(frames), large).write(out);
        return out.toByteArray();
    }

    private static Image logo() {
        return Pictures.waves(Pictures.rgba(9, 7))
                .with(Keys.PAGE, new Region(9, 7, -2, 5))
                .with(Compositor.COMPOSE, Compose.MULTIPLY)
                .withProperty("label", "logo");
    }

    @Test
    void eachModeHasItsOwnMeaning() {
        assertArrayEquals(
                new int[] {0, 255},
                Pictures.bytes(read(Mode.BITMAP, 1, 1, "", "", "", "0000 80").get(0)));
        assertArrayEquals(
                new int[] {0, 255, 0, 239},
                Pictures.pixel(
                        read(Mode.CMYK, 4, 8, "", "", "", "0000 ffff 0000 ffff 1010")
                                .get(0),
                        0,
                        0));
        assertArrayEquals(
                new float[] {1, 0.5f, 0.7f, 0, 0.5f, 0.3f},
                Pictures.samples(
                        read(Mode.LAB, 3, 8, "", "", "", "0000 ff00 8080 b34d").get(0)),
                1e-4f);
        String palette = Stream.of("0102", "0304", "0506")
                .map(two -> two + "00".repeat(254))
                .collect(Collectors.joining());
        assertArrayEquals(
                new int[] {2, 4, 6, 255, 1, 3, 5, 0},
                Pictures.bytes(read(Mode.INDEXED, 1, 8, palette, "3842494d 0417 0000 00000002 0000", "", "0000 0100")
                        .get(0)));
    }

    @ParameterizedTest
    @CsvSource({"8, 33cc, 1", "16, 3333cccc, 1", "32, 3e020cb4cc34cd33, 2"})
    void predictedZipHoldsDifferences(int depth, String differences, float second) throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(zip)) {
            out.write(hex(differences));
        }
        Image image = read(
                        Mode.GRAY, 1, depth, "", "", "", "0003" + HexFormat.of().formatHex(zip.toByteArray()))
                .get(0);
        assertArrayEquals(new float[] {0.2f, second}, Pictures.samples(image), 1e-6f);
    }

    @Test
    void opacityAndMaskBecomeAlpha() {
        Image layer = read(Mode.GRAY, 1, 8, "", "", section(MASKED_LAYER), "0000 0000")
                .get(1);
        assertArrayEquals(new int[] {16, 51, 32, 0}, Pictures.bytes(layer));
        assertEquals("A", layer.property("label"));
        assertEquals(Compose.MULTIPLY, layer.get(Compositor.COMPOSE));
    }

    @Test
    void aBlankCompositeIsMadeFromTheLayers() {
        String version = "3842494d 0421 0000 00000006 00000001 0000";
        Image composite = read(Mode.GRAY, 1, 8, "", version, section(MASKED_LAYER), "0000 ffff")
                .get(0);
        assertArrayEquals(new int[] {16, 51}, Pictures.pixel(composite, 0, 0));
    }

    @Test
    void aSavedSelectionIsNotTransparency() {
        assertFalse(read(Mode.GRAY, 2, 8, "", "", section(MASKED_LAYER), "0000 1020 0000")
                .get(0)
                .hasAlpha());
    }

    @Test
    void theWhiteMatteIsRemovedOnlyIfThereIsOne() {
        assertArrayEquals(
                new int[] {0, 0, 255, 51},
                Pictures.pixel(
                        read(Mode.RGB, 4, 8, "", "", "", "0000 cccc cccc ffff 3333")
                                .get(0),
                        0,
                        0));
        assertArrayEquals(
                new int[] {204, 0, 255, 51},
                Pictures.pixel(
                        read(Mode.RGB, 4, 8, "", "", "", "0000 cccc 0000 ffff 3333")
                                .get(0),
                        0,
                        0));
    }

    @ParameterizedTest
    @CsvSource({"NONE, 8, false", "RLE, 16, true", "ZIP, 8, false", "ZIP, 16, true"})
    void layersComeBackWithTheirPlacesNamesAndModes(Compression compression, int depth, boolean large)
            throws IOException {
        Image first = PHOTO.with(Keys.COMPRESSION, compression)
                .with(Keys.DEPTH, depth)
                .with(Keys.DENSITY, new Density(300, 150));
        Image hidden = PHOTO.with(Compositor.COMPOSE, Compose.DST).withProperty("label", "\u80cc\u666f");
        List<Image> back = read(written(large, first, logo(), hidden));
        assertEquals(0, Pictures.distance(PHOTO, back.get(0)), 1e-3);
        assertEquals(0, Pictures.distance(logo(), back.get(1)), 1e-3);
        assertEquals(logo().page(), back.get(1).page());
        assertEquals(
                List.of("logo", "\u80cc\u666f"),
                back.stream().skip(1).map(layer -> layer.property("label")).toList());
        assertEquals(
                List.of(Compose.OVER, Compose.MULTIPLY, Compose.DST),
                back.stream().map(layer -> layer.get(Compositor.COMPOSE)).toList());
        assertEquals(new Density(300, 150), back.get(1).get(Keys.DENSITY));
    }

    @Tag("tools")
    @ParameterizedTest
    @CsvSource({"RLE, SRGB, false", "ZIP, GRAY, false", "NONE, CMYK, true"})
    void imageMagickSeesTheSameFrames(Compression compression, Colorspace space, boolean large, @TempDir Path folder)
            throws IOException {
        Image first =
                Layouts.inSpace(Pictures.waves(Pictures.rgba(40, 30)), space).with(Keys.COMPRESSION, compression);
        Path file = Files.write(folder.resolve("a.psd"), written(large, first, logo()));
        List<Image> seen = new MiffCodec()
                .decode(
                        ByteBuffer.wrap(Programs.output("convert", file, "-compress", "None", "miff:-")),
                        Attributes.NONE);
        assertEquals(
                0,
                Pictures.distance(Layouts.flattened(first), Layouts.inSpace(Layouts.flattened(seen.get(0)), space)),
                1);
        assertEquals(0, Pictures.distance(Layouts.inSpace(logo(), space), Layouts.inSpace(seen.get(1), space)), 1);
        assertEquals(logo().page(), seen.get(1).page());
        assertEquals("logo", seen.get(1).property("label"));
    }

    @Tag("tools")
    @Test
    void exiftoolFindsTheMetadata(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.psd"), written(false, Profiles.upToDate(SampleBlocks.on(PHOTO))));
        assertEquals(
                "Cam\tsea, sky\tEditor",
                Programs.text("exiftool", "-T", "-EXIF:Make", "-IPTC:Keywords", "-CreatorTool", file));
    }

    @Property(tries = 1500, seed = "5")
    void anyDamageGivesAnImageOrAStatus(@ForAll long seed) throws IOException {
        Compression compression = Compression.values()[Math.floorMod(seed, 3)];
        Image first = Pictures.waves(Pictures.rgba(4, 3)).with(Keys.COMPRESSION, compression);
        Mutations.assertSurvives(new PsdCodec(), Mutations.of(written(seed % 2 == 0, first), seed));
    }
}
