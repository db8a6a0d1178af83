package org.polymagick.pitfalls;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.pitfalls.Formats.through;
import static org.polymagick.pitfalls.Formats.written;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Pictures;
import org.polymagick.testing.SampleBlocks;
import org.polymagick.value.Density;
import org.polymagick.value.MagickException;
import org.polymagick.value.Size;
import org.polymagick.value.Status;
import org.polymagick.value.Units;

/** Names, sizes and bytes that must hold in every format. The rows are those of the list of pitfalls. */
class EveryFileTest {
    private static final String ALL = "org.polymagick.pitfalls.Formats#all";
    private static final String FITTED = "org.polymagick.pitfalls.Formats#fitted";
    private static final Image PICTURE = Pictures.waves(Pictures.rgb(16, 12));

    /** With something for every format to write, and a fraction for every one that spells numbers. */
    private static final Image DESCRIBED = SampleBlocks.on(PICTURE)
            .withProfile(
                    Profiles.ICC, ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData())
            .withProperty("comment", "private words")
            .with(Keys.DENSITY, new Density(72.5, 72.5))
            .with(Keys.UNITS, Units.PIXELS_PER_INCH);

    @TempDir
    Path folder;

    static Stream<String> writable() {
        return Formats.writable().map(FormatSpec::name);
    }

    static Stream<String> recognisable() {
        return Formats.twoWay()
                .filter(format -> !format.magic().isEmpty() || format.has(Trait.SNIFFED))
                .map(FormatSpec::name);
    }

    static Stream<String> readable() {
        return Catalog.formats().stream()
                .filter(format ->
                        format.newCodec() instanceof Decoder && !format.has(Trait.RAW) && !format.has(Trait.TEXT))
                .map(FormatSpec::name);
    }

    private static Magick picture() {
        return Magick.open(written(List.of(PICTURE), "PNG"));
    }

    @ParameterizedTest
    @MethodSource("readable")
    void row9AnEmptyFileOrAnErrorPageIsNamedForWhatItIs(String format) throws IOException {
        Map<String, String> contents =
                Map.of("empty", "", "HTML", "<!DOCTYPE html>\n<html><body>404 Not Found</body></html>\n");
        for (Map.Entry<String, String> content : contents.entrySet()) {
            Status status = new Magick().Read(Files.writeString(folder.resolve("a." + format), content.getValue()));
            assertTrue(status.code() == 425 && status.message().contains(content.getKey()), status::toString);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"JPEG", "PNG", "GIF"})
    void row9ACutUploadKeepsTheRowsThatCame(String format) {
        byte[] whole = written(List.of(Pictures.noise(Pictures.rgb(64, 64), 9)), format);
        Magick cut = new Magick();
        Status status = cut.BlobToImage(Arrays.copyOf(whole, whole.length * 2 / 3));
        assertTrue(status.code() == 325 && status.message().contains("truncated"), status::toString);
        assertEquals(
                Magick.open(whole).crop("64x16+0+0").get("signature"),
                cut.crop("64x16+0+0").get("signature"));
    }

    @ParameterizedTest
    @MethodSource("recognisable")
    void row10ContentDecidesWhateverTheExtension(String format) throws IOException {
        byte[] file = written(List.of(PICTURE), format);
        Object expected =
                Magick.open(Files.write(folder.resolve("a." + format), file)).get("signature");
        for (String name : List.of("b.jpg", "b.PNG", "b.tif", "b")) {
            assertEquals(
                    expected,
                    Magick.open(Files.write(folder.resolve(name), file)).get("signature"),
                    name);
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void row10EveryNameOfAFormatIsAnExtensionInEitherCase(String format) throws IOException {
        byte[] expected = picture().imageToBlob(format).get(0);
        for (String name : Catalog.format(format).names()) {
            for (String extension : List.of(name, name.toLowerCase(Locale.ROOT))) {
                Path file = folder.resolve("a." + extension);
                picture().write(file.toString());
                assertArrayEquals(expected, Files.readAllBytes(file), extension);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(FITTED)
    void row11AnOddNameIsThatFile(String format) {
        String name = folder + "/@a b %d [1]: -x." + format;
        picture().write(Magick.literal(name));
        assertEquals(through(PICTURE, format).width(), Magick.open(name).get("width"));
    }

    @ParameterizedTest
    @MethodSource("writable")
    void rows13And22TheBytesKnowNoLocaleZoneOrDate(String format) {
        byte[] plain = written(List.of(DESCRIBED), format);
        for (String language : List.of("de-DE", "tr-TR", "ar-EG")) {
            assertArrayEquals(plain, abroad(language, () -> written(List.of(DESCRIBED), format)), language);
        }
        String date = Year.now(ZoneOffset.UTC) + "[-:/]?[01]\\d[-:/]?[0-3]\\d[T :]?\\d\\d:?\\d\\d";
        assertFalse(Pattern.compile(date)
                .matcher(new String(plain, StandardCharsets.ISO_8859_1))
                .find());
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void row13AFileReadsTheSameInEveryLocale(String format) {
        float[] plain = Pictures.samples(through(DESCRIBED, format));
        for (String language : List.of("de-DE", "tr-TR")) {
            assertArrayEquals(plain, abroad(language, () -> Pictures.samples(through(DESCRIBED, format))), language);
        }
    }

    private static <T> T abroad(String language, Supplier<T> work) {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
        try {
            return work.get();
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void row15AStrippedFileIsThatOfAPictureThatNeverHadMetadata(String format) {
        Image stripped = Calls.apply(DESCRIBED.with(Keys.ORIENTATION, null), "Strip");
        assertArrayEquals(written(List.of(PICTURE), format), written(List.of(stripped), format));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void row20TheThinnestPicturesSurviveOrTheFormatStatesItsLimit(String format) {
        for (Shape shape : List.of(Pictures.rgb(1, 1), Pictures.rgb(10_000, 1), Pictures.rgb(1, 10_000))) {
            try {
                Image read = Formats.seen(through(Formats.flat(shape, 0, 0, 0), format));
                assertEquals(shape.size(), read.size());
                assertEquals(0, Arrays.stream(Pictures.bytes(read)).max().orElseThrow(), Formats.SLACK);
            } catch (MagickException e) {
                assertTrue(e.status().code() <= 410 && e.getMessage().contains("10000"), e::toString);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Resize", "Zoom", "Scale", "Sample", "Thumbnail", "AdaptiveResize", "InterpolativeResize"})
    void row20NoSideRoundsToNothing(String operator) {
        Image thin = Pictures.waves(Pictures.rgb(10_000, 1));
        assertEquals(
                new Size(100, 1),
                Calls.apply(thin, operator, "geometry", "100x100")
                        .pixels()
                        .raster()
                        .shape()
                        .size());
        assertEquals(
                new Size(1, 1),
                Calls.apply(PICTURE, operator, "geometry", "1%")
                        .pixels()
                        .raster()
                        .shape()
                        .size());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, '\uFEFF'", "UTF-8, ''", "UTF-16LE, '\uFEFF'", "UTF-16BE, '\uFEFF'"})
    void row21DrawingsAndTextsReadTheSameHoweverSaved(Charset charset, String mark) throws IOException {
        Map<String, String> texts =
                Map.of("mvg:", "viewbox 0 0 40 20\nfill red\ntext 2,14 'caf\u00e9'\n", "text:", "caf\u00e9\nau lait\n");
        for (Map.Entry<String, String> text : texts.entrySet()) {
            Path clean = Files.writeString(folder.resolve("clean"), text.getValue());
            Path saved = Files.writeString(
                    folder.resolve("saved"), mark + text.getValue().replace("\n", "\r\n"), charset);
            assertEquals(
                    Magick.open(text.getKey() + clean).get("signature"),
                    Magick.open(text.getKey() + saved).get("signature"));
        }
    }
}
