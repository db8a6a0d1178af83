package org.polymagick.internal.codec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Densities;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.statistics.ImageTypes;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Compression;
import org.polymagick.value.Density;
import org.polymagick.value.ImageType;
import org.polymagick.value.Size;
import org.polymagick.value.Status;
import org.polymagick.value.Units;

/** What the simple bitmap formats have in common, for each layout and compression that they write. */
class BitmapFormatsTest {
    /** A format, the richest kind of picture that it holds exactly, and a compression. */
    private static final List<String> VARIANTS = List.of(
            "XBM BILEVEL NONE",
            "WBMP BILEVEL NONE",
            "XPM MANY_COLORS NONE",
            "XWD RGB NONE",
            "FITS RGB NONE",
            "MTV RGB NONE",
            "PFM RGB NONE",
            "BMP2 RGB NONE",
            "BMP3 RGB NONE",
            "DIB RGB NONE",
            "BMP RGBA NONE",
            "BMP MANY_COLORS RLE",
            "BMP RGBA ZIP",
            "SUN RGBA NONE",
            "SUN RGBA RLE",
            "VIFF RGBA NONE",
            "AVS RGBA NONE",
            "QOI RGBA RLE",
            "TXT RGBA NONE",
            "ICO RGBA NONE",
            "CUR RGBA ZIP",
            "TGA RGBA NONE",
            "TGA RGBA RLE",
            "PCX RGBA NONE",
            "PCX RGBA RLE",
            "DCX RGBA RLE",
            "SGI RGBA NONE",
            "SGI RGBA RLE");

    /** Floats may be damaged into any value, which is no fault. */
    private static final List<Variant> BOUNDED =
            variants().filter(variant -> !variant.format().equals("PFM")).toList();

    record Variant(String format, BitmapKind kind, Compression compression) {
        byte[] file(int width, int height) {
            return Blobs.written(format, kind.picture(width, height).with(Keys.COMPRESSION, compression));
        }
    }

    static Stream<Variant> variants() {
        return VARIANTS.stream()
                .map(line -> line.split(" ", -1))
                .flatMap(words -> EnumSet.range(BitmapKind.BILEVEL, BitmapKind.valueOf(words[1])).stream()
                        .map(kind -> new Variant(words[0], kind, Compression.valueOf(words[2]))));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void aFileIsKnownByItsContentAndGivesItsPixelsBack(Variant variant) {
        int longest = Set.of("ICO", "CUR").contains(variant.format()) ? 256 : 700;
        for (Size size : List.of(new Size(1, 1), new Size(37, 5), new Size(longest, 1), new Size(2, 131))) {
            Status status = Pictures.warnings(() -> {
                Image back = Blobs.first(variant.file(size.width(), size.height()));
                assertEquals(variant.format().replaceAll("\\d", ""), back.get(Keys.FORMAT));
                assertEquals(size, back.size());
                assertArrayEquals(
                        Pictures.bytes(Pictures.inRgba(variant.kind().picture(size.width(), size.height()))),
                        Pictures.bytes(Pictures.inRgba(back)));
            });
            assertEquals(0, status.code(), status.message());
        }
    }

    @Property(seed = "5", tries = 3000)
    void anyDamageGivesAnImageOrAStatus(@ForAll long seed) {
        Variant variant = BOUNDED.get(Math.floorMod(seed, BOUNDED.size()));
        Mutations.assertSurvives(
                (Decoder) Catalog.format(variant.format()).newCodec(), Mutations.of(variant.file(9, 3), seed));
    }

    @ParameterizedTest
    @CsvSource({
        "BMP,NONE,39",
        "BMP,RLE,39",
        "TGA,RLE,0",
        "SUN,RLE,0",
        "QOI,RLE,0",
        "SGI,RLE,39",
        "XWD,NONE,0",
        "TXT,NONE,0"
    })
    void aCutOffFileKeepsTheRowsThatCameFirst(String format, Compression compression, int firstRow) {
        byte[] whole = new Variant(format, BitmapKind.GRAY, compression).file(300, 40);
        Status status = Pictures.warnings(() -> assertEquals(
                Pictures.pixel(BitmapKind.GRAY.picture(300, 40), 7, firstRow)[0],
                Pictures.pixel(Blobs.first(Arrays.copyOf(whole, whole.length * 2 / 3)), 7, firstRow)[0]));
        assertEquals(325, status.code());
        assertTrue(status.message().contains("truncated"), status.message());
    }

    @ParameterizedTest
    @ValueSource(strings = {"SUN", "VIFF", "AVS", "MTV", "PFM", "TXT", "DCX", "ICO"})
    void framesOfDifferentSizesShareAFile(String format) {
        Image second = BitmapKind.RGB.picture(3, 8);
        List<Image> frames =
                Blobs.read(Blobs.written(format, BitmapKind.FEW_COLORS.picture(5, 4), second), Attributes.NONE);
        assertEquals(2, frames.size());
        assertArrayEquals(Pictures.bytes(Pictures.inRgba(second)), Pictures.bytes(Pictures.inRgba(frames.get(1))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SGI", "FITS", "TXT", "PFM"})
    void sixteenBitGreySurvives(String format) {
        Image deep = Pictures.noise(Pictures.gray(9, 4).withType(SampleType.SHORT), 3);
        assertArrayEquals(Pictures.samples(deep), Pictures.samples(Blobs.through(format, deep)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"BMP", "TGA", "PCX", "SUN", "XWD", "VIFF", "XPM"})
    void aPaletteImageStaysOne(String format) {
        assertEquals(ImageType.PALETTE, ImageTypes.of(Blobs.through(format, BitmapKind.FEW_COLORS.picture(9, 4))));
    }

    @ParameterizedTest
    @CsvSource({"TGA,comment", "XWD,comment", "VIFF,comment", "SGI,label"})
    void aTextIsKept(String format, String name) {
        Image image = BitmapKind.RGB.picture(2, 2).withProperty(name, "caf\u00e9 \"x\"");
        assertEquals("caf\u00e9 \"x\"", Blobs.through(format, image).property(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"BMP", "PCX"})
    void theDensityIsKept(String format) {
        Image image = BitmapKind.RGB
                .picture(2, 2)
                .with(Keys.DENSITY, new Density(300, 150))
                .with(Keys.UNITS, Units.PIXELS_PER_INCH);
        Density density = Densities.perInch(Blobs.through(format, image).attributes());
        assertEquals(300, density.x(), 0.02);
        assertEquals(150, density.y(), 0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"BMP", "TGA", "PCX", "SGI", "SUN", "XBM", "HDR", "ICO"})
    void aCompressionThatTheFormatLacksIsRefused(String format) {
        Blobs.assertRefused(
                410,
                "no compression LZW",
                () -> Blobs.written(format, BitmapKind.RGB.picture(2, 2).with(Keys.COMPRESSION, Compression.LZW)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"TGA", "PCX", "SGI", "BMP2"})
    void aSideThatTheHeaderCannotHoldIsRefused(String format) {
        Image wide = Pictures.of(Pictures.rgb(65536, 1), (x, y, c) -> 0);
        Blobs.assertRefused(410, "pixels on a side", () -> Blobs.written(format, wide));
    }
}
