package org.polymagick.internal.codec.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.attribute.LayoutAttributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Pictures;
import org.polymagick.testing.Printers;
import org.polymagick.testing.Programs;
import org.polymagick.value.Compression;
import org.polymagick.value.Density;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.MagickException;
import org.polymagick.value.Units;

class DocumentWritingTest {
    private static final String HOSTILE = "é) pop (\n%%EOF \\ >> endobj";

    private static Image onPage(Image image, String page) {
        return LayoutAttributes.page(image, Geometry.parse(page));
    }

    private static PDImageXObject picture(PDDocument document) throws IOException {
        return (PDImageXObject) document.getPage(0).getResources().getXObject(COSName.getPDFName("Picture"));
    }

    @Test
    void theDensityGivesThePageItsSize() {
        Image image = Pictures.waves(Pictures.rgb(300, 150));
        assertEquals(
                "72 36",
                Sheet.of(image.with(Keys.DENSITY, new Density(300, 300))).size());
        Image metric = image.with(Keys.DENSITY, new Density(100, 100)).with(Keys.UNITS, Units.PIXELS_PER_CENTIMETER);
        assertEquals(3 * 72 / 2.54, Sheet.of(metric).width(), 1e-9);
    }

    @Test
    void onPaperAPictureIsCentredOrFollowsGravityAndShrinksToFit() {
        Image small = Pictures.waves(Pictures.rgb(95, 42));
        assertEquals(new Sheet(595, 842, 250, 400, 95, 42), Sheet.of(onPage(small, "A4")));
        assertEquals(
                new Sheet(595, 842, 490, 20, 95, 42),
                Sheet.of(onPage(small, "A4+10+20").with(Keys.GRAVITY, Gravity.SOUTH_EAST)));
        assertEquals(
                new Sheet(595, 842, 250, 780, 95, 42),
                Sheet.of(onPage(small, "A4+10+20").with(Keys.GRAVITY, Gravity.NORTH)));
        Image large = Calls.apply(onPage(small, "A4"), "Resize", "geometry", "1190x84!");
        assertEquals(new Sheet(595, 842, 0, 400, 595, 42), Sheet.of(large));
    }

    @Test
    void theCanvasThatCropLeavesIsNoPaper() {
        assertEquals(
                "5 4",
                Sheet.of(Calls.apply(Pictures.waves(Pictures.rgb(30, 20)), "Crop", "geometry", "5x4+9+9"))
                        .size());
    }

    @ParameterizedTest
    @CsvSource({"NONE", "RLE", "LZW", "ZIP"})
    void pdfBoxUnpacksSixteenBitsAndAlphaExactly(Compression compression) throws IOException {
        Image image = Pictures.noise(Pictures.rgba(60, 50).withType(SampleType.SHORT), 3);
        try (PDDocument document = Loader.loadPDF(Blobs.written("PDF", image.with(Keys.COMPRESSION, compression)))) {
            ByteBuffer colors = ByteBuffer.wrap(picture(document).getStream().toByteArray());
            ByteBuffer alpha =
                    ByteBuffer.wrap(picture(document).getSoftMask().getStream().toByteArray());
            float[] samples = Pictures.samples(image);
            for (int i = 0; i < samples.length; i++) {
                assertEquals(Samples.toShort(samples[i]), (i % 4 == 3 ? alpha : colors).getChar());
            }
        }
    }

    @Test
    void aProfileAndATitleArriveAsTheyAre() throws IOException {
        Image image = Pictures.waves(Pictures.rgb(8, 8).withColors(4))
                .withProfile(Profiles.ICC, Printers.profile())
                .withProperty("label", HOSTILE);
        try (PDDocument document = Loader.loadPDF(Blobs.written("PDF", image))) {
            assertEquals(HOSTILE, document.getDocumentInformation().getTitle());
            assertEquals("ICCBased", picture(document).getColorSpace().getName());
            assertEquals(4, picture(document).getColorSpace().getNumberOfComponents());
        }
    }

    @ParameterizedTest
    @CsvSource({"PDF,BZIP", "PS,BZIP", "EPS2,ZIP"})
    void aCompressionThatTheFormatLacksIsRefused(String format, Compression compression) {
        Image image = Pictures.waves(Pictures.rgb(8, 8)).with(Keys.COMPRESSION, compression);
        assertEquals(
                420,
                assertThrows(MagickException.class, () -> Blobs.written(format, image))
                        .status()
                        .code());
    }

    @Tag("tools")
    @ParameterizedTest
    @CsvSource({
        "PDF,ZIP,3,0",
        "PDF,JPEG,4,3",
        "PDF,LZW,1,1",
        "PS,LZW,3,0",
        "PS,JPEG,4,3",
        "PS2,RLE,1,1",
        "PS3,ZIP,4,0",
        "EPS,NONE,3,0",
        "EPS3,JPEG,1,2",
        "EPSI,LZW,3,0"
    })
    void ghostscriptShowsThePicture(String format, Compression compression, int colors, int error, @TempDir Path folder)
            throws IOException {
        Image image = Pictures.waves(Pictures.rgb(201, 90).withColors(colors))
                .with(Keys.COMPRESSION, compression)
                .with(Keys.QUALITY, 98)
                .withProperty("label", HOSTILE);
        Path file = Files.write(folder.resolve("file"), Blobs.written(format, image));
        String device = colors == 1 ? "pgmraw" : colors == 3 ? "ppmraw" : "pamcmyk32";
        byte[] shown = Programs.output("gs", "-q", "-dEPSCrop", "-r72", "-sDEVICE=" + device, "-o", "-", file);
        assertEquals(0, Pictures.distance(image, Blobs.first(shown)), error + 0.01);
    }

    @Tag("tools")
    @Test
    void popplerFindsEveryPageWithItsSizeAndNoDate(@TempDir Path folder) throws IOException {
        Image image = Pictures.waves(Pictures.rgb(30, 20));
        Path file = Files.write(
                folder.resolve("a.pdf"), Blobs.written("PDF", onPage(image, "A4"), image.with(Keys.QUALITY, 80)));
        String report = Programs.text("pdfinfo", "-l", 2, file).replaceAll(" +", " ");
        assertTrue(report.contains("1 size: 595 x 842") && report.contains("2 size: 30 x 20"), report);
        assertFalse(report.contains("Date"), report);
        assertTrue(Programs.text("pdfimages", "-f", 2, "-list", file).contains("jpeg"));
    }
}
