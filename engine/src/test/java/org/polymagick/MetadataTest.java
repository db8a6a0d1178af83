package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.image.Previews;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.io.Saver;
import org.polymagick.internal.kernel.metadata.Fields;
import org.polymagick.internal.kernel.report.Description;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.testing.Programs;
import org.polymagick.testing.SampleBlocks;

/** PITFALLS row 15: metadata through the formats that hold it. */
class MetadataTest {
    private static final Image PLAIN = Pictures.waves(Pictures.rgb(60, 40));
    private static final byte[] LINEAR =
            ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();

    /** The formats that hold an orientation, which is to say EXIF, and can be read back. */
    static Stream<String> carriers() {
        return Catalog.formats().stream()
                .filter(format -> format.has(Trait.ORIENTATION) && format.has(Trait.ICC))
                .filter(format -> format.newCodec() instanceof Encoder && format.newCodec() instanceof Decoder)
                .map(FormatSpec::name);
    }

    static Stream<String> photoFormats() {
        return Stream.of("JPEG", "PNG", "WEBP", "TIFF");
    }

    private static byte[] jpeg(Image image) {
        return new Saver(List.of(image.with(FormatAttributes.CHOSEN, "JPEG")))
                .blobs()
                .get(0);
    }

    private static Magick photo() {
        return Magick.open(jpeg(SampleBlocks.on(PLAIN).withProfile(Profiles.ICC, LINEAR)))
                .set("density", "300", "units", "PixelsPerInch", "comment", "hello");
    }

    private static Magick through(Magick image, String format) {
        return Magick.open(image.imageToBlob(format).get(0));
    }

    /** How many previews the file's blocks hold. */
    private static int previews(byte[] file) {
        return new Loader(Attributes.NONE)
                .load(file).get(0).get(Keys.PROFILES).values().stream()
                        .mapToInt(block ->
                                new String(block, StandardCharsets.ISO_8859_1).split(SampleBlocks.SECRET, -1).length
                                        - 1)
                        .sum();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %[EXIF:Make] %[exif:#010f]                        | Cam Cam
            %[EXIF:ExposureTime] %[EXIF:GPSLatitude]          | 10/1250 48/1, 30/1, 0/1
            %[EXIF:ExifImageWidth] %[EXIF:ExifOffset]         | 60 62
            %[EXIF:thumbnail:JPEGInterchangeFormat]           | 222
            %[EXIF:Pixel*]                                    | exif:PixelXDimension=60/exif:PixelYDimension=40/
            <%[EXIF:Model]%[IPTC:2:5]%[xmp:Label]>            | <>
            %[IPTC:2:25] %[iptc:*]                            | sea;sky iptc:2:25=sea;sky/
            %[xmp:CreatorTool] %[xmp:subject] %[xmp:dc:title] | Editor sea;sky Caf\u00e9
            %[dc:source] %[profiles]                          | scan 8bim,exif,icc,iptc,xmp
            """)
    void fieldsHaveImageMagicksNamesAndForms(String escapes, String expected) {
        assertEquals(
                expected, photo().get("%%" + escapes).toString().substring(1).replace('\n', '/'));
    }

    @Tag("tools")
    @Test
    void exifAndIccAreListedAsImageMagickListsThem(@TempDir Path folder) {
        Path file = folder.resolve("a.jpg");
        photo().write(file);
        for (String escape : List.of("%[EXIF:*]", "%[icc:description]")) {
            assertEquals(
                    Programs.text("identify", "-format", escape, file),
                    Magick.open(file).get(escape).toString().strip());
        }
    }

    @ParameterizedTest
    @MethodSource("carriers")
    void sizesAndOrientationFollowThePixelsInExifAndXmp(String format) {
        Magick read = through(photo().autoOrient().resize("50%"), format);
        assertEquals(
                "Cam 48/1, 30/1, 0/1 20x30 TopLeft",
                read.get(
                        "%[EXIF:Make] %[EXIF:GPSLatitude] %[EXIF:PixelXDimension]x%[EXIF:PixelYDimension] %[orientation]"));
        // The stored packet, since Get would bring a stale one up to date.
        String xmp = new String(
                new Loader(Attributes.NONE)
                        .load(photo().autoOrient()
                                .resize("50%")
                                .imageToBlob(format)
                                .get(0))
                        .get(0)
                        .profile(Profiles.XMP),
                StandardCharsets.UTF_8);
        assertTrue(
                Stream.of("tiff:Orientation=\"1\"", "e:PixelXDimension=\"20\"", "<e:PixelYDimension>30<")
                        .allMatch(xmp::contains),
                xmp);
        assertArrayEquals(LINEAR, (byte[]) read.get("icc"));
        assertEquals("hello", read.get("comment"));
        double perInch = ((Number) read.get("x-resolution")).doubleValue()
                * (read.get("%U").equals("PixelsPerCentimeter") ? 2.54 : 1);
        assertEquals(300, perInch, 0.01);
    }

    @ParameterizedTest
    @MethodSource("carriers")
    void noPreviewShowsWhatWasCroppedOrPaintedAway(String format) {
        assertEquals(0, previews(photo().crop("9x9+0+0").imageToBlob(format).get(0)));
        assertEquals(0, previews(photo().negate().imageToBlob(format).get(0)));
    }

    @Test
    void previewsStayWithTheirOwnPixelsOnly() {
        assertEquals(4, previews(photo().imageToBlob("jpg").get(0)));
        for (String kind : List.of("exif", "xmp", "8bim")) {
            Magick other = Magick.open(jpeg(PLAIN));
            other.invoke("profile", Map.of("name", kind, "profile", photo().get(kind)));
            assertEquals(0, previews(other.imageToBlob("jpg").get(0)), kind);
        }
    }

    @Tag("tools")
    @ParameterizedTest
    @MethodSource("photoFormats")
    void exiftoolFindsItAllAfterResizeAndNothingAfterStrip(String format, @TempDir Path folder) {
        Path kept = folder.resolve("kept." + format);
        Path bare = folder.resolve("bare." + format);
        photo().resize("50%").write(kept).strip().write(bare);
        String tags =
                "$EXIF:Make|$GPS:GPSLatitude|$EXIF:Orientation|$ExifIFD:ExifImageWidth|$XMP:ExifImageHeight|$XMP:Subject"
                        + "|$ICC_Profile:ColorSpaceData|$IPTC:Keywords|$ThumbnailLength";
        assertEquals(
                List.of(
                        "Cam|48.5|6|30|20|sea, sky|RGB |" + (format.equals("WEBP") ? "-" : "sea, sky") + "|-",
                        "-|-|-|-|-|-|-|-|-"),
                Programs.text("exiftool", "-q", "-n", "-f", "-p", tags, kept, bare)
                        .lines()
                        .toList());
    }

    private static Image withLongXmp() {
        return PLAIN.withProfile(Profiles.XMP, SampleBlocks.xmp("\u00e9".repeat(80_000)));
    }

    @Test
    void xmpOfAnyLengthSurvivesJpegAndGoesOnWhole() {
        Magick read = Magick.open(jpeg(withLongXmp()));
        for (Magick each : List.of(read, through(read, "jpg"), through(read, "png"), through(read, "gif"))) {
            assertEquals(
                    "Editor " + "\u00e9".repeat(80_000),
                    each.get("%[xmp:CreatorTool] %[dc:source]%[xmp:HasExtendedXMP]"));
        }
    }

    @Test
    void aLostPartOfExtendedXmpWarns() {
        byte[] file = jpeg(withLongXmp());
        file[new String(file, StandardCharsets.ISO_8859_1).lastIndexOf("xmp/extension/")] = '-';
        Magick read = new Magick();
        assertEquals(325, read.BlobToImage(file).code());
        assertEquals("Editor", read.get("xmp:CreatorTool"));
    }

    @Tag("tools")
    @ParameterizedTest
    @ValueSource(strings = {"jpg", "gif"})
    void exiftoolReadsLongXmpAndWeReadItsRewrite(String format, @TempDir Path folder) {
        Path file = folder.resolve("a." + format);
        Magick.open(jpeg(withLongXmp().withProfile(Profiles.ICC, LINEAR)))
                .write(file, Map.of("gif:keep-profile", true));
        Programs.output("exiftool", "-XMP:Label=new", file);
        Magick read = Magick.open(file);
        assertEquals("new " + "\u00e9".repeat(80_000), read.get("%[xmp:Label] %[dc:source]"));
        assertArrayEquals(LINEAR, (byte[]) read.get("icc"));
    }

    @Test
    void iptcThatCameWithoutPhotoshopsWrappingReachesAJpeg() {
        assertEquals(
                "sea;sky",
                Magick.open(jpeg(PLAIN.withProfile(Profiles.IPTC, SampleBlocks.iptc())))
                        .get("iptc:2:25"));
    }

    @ParameterizedTest
    @CsvSource({
        "icc, %[profiles], icc",
        "icm, %[profiles], icc",
        "exif, %[EXIF:Make], Cam",
        "xmp, %[xmp:CreatorTool], Editor",
        "iptc, %[IPTC:2:25], sea;sky",
        "8bim, %[IPTC:2:25], sea;sky"
    })
    void aBlockGoesToAFileAndBack(String kind, String escape, String expected, @TempDir Path folder) {
        Path file = folder.resolve("block");
        Magick bare = Magick.open(jpeg(PLAIN));
        assertEquals(410, bare.Write(kind + ":" + file).code());
        assertFalse(Files.exists(file));
        photo().write(kind + ":" + file);
        assertEquals(expected, bare.profile(file.toString()).get(escape));
    }

    @Test
    void xmpReachesNoEntity(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("private"), "private");
        String packet = "<!DOCTYPE x [<!ENTITY e SYSTEM '" + file.toUri() + "'>]>"
                + new String(SampleBlocks.xmp("&e;"), StandardCharsets.UTF_8);
        Image image = PLAIN.withProfile(Profiles.XMP, packet.getBytes(StandardCharsets.UTF_8));
        assertEquals(
                325,
                Pictures.warnings(() -> assertEquals(Map.of(), Fields.XMP.of(image)))
                        .code());
    }

    @Property(tries = 300, seed = "15")
    void damagedBlocksAreListedAndWrittenWithoutFail(@ForAll long seed) {
        Image image = SampleBlocks.on(Pictures.waves(Pictures.rgb(3, 2))).withProfile(Profiles.ICC, LINEAR);
        for (String name : image.get(Keys.PROFILES).keySet()) {
            image = image.withProfile(name, Mutations.of(image.profile(name), seed));
        }
        image = Previews.distrusted(image);
        assertTrue(new Description(0, false, false).of(ListedImage.alone(image)).contains("signature: "));
        assertEquals("RightTop", Magick.open(jpeg(image)).get("orientation"));
    }
}
