package org.polymagick.internal.codec.pdf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.testing.Documents.pdf;
import static org.polymagick.testing.Documents.stream;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.codec.document.DocumentSettings;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Documents;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Density;
import org.polymagick.value.Size;
import org.polymagick.value.Status;

class PdfReadingTest {
    private static final int[] RED = {255, 0, 0};
    private static final int[] WHITE = {255, 255, 255};
    private static final String PAGE = "/MediaBox [0 0 40 20]";
    private static final String CORNER = "1 0 0 rg 0 0 10 10 re f";

    private static byte[] withImage(String entries, String data) {
        return pdf(
                PAGE + " /Resources << /XObject << /I 5 0 R >> >>",
                "q 40 0 0 20 0 0 cm /I Do Q " + CORNER,
                stream("/Subtype /Image /Width 1 /Height 1 /ColorSpace /DeviceGray " + entries, data));
    }

    @ParameterizedTest
    @CsvSource({
        "/Rotate 0, 72, 40, 20, 9, 10",
        "/Rotate 0, 144, 80, 40, 19, 20",
        "/Rotate 90, 72, 20, 40, 9, 9",
        "/Rotate -90, 72, 20, 40, 10, 30",
        "/UserUnit 2, 72, 80, 40, 19, 20",
        "/CropBox [5 5 25 15], 72, 20, 10, 4, 5"
    })
    void densityRotationAndCropBoxPlaceTheDrawing(String entry, int density, int width, int height, int x, int y) {
        Image page = Blobs.read(
                        pdf(PAGE + entry, CORNER), Attributes.NONE.with(Keys.DENSITY, new Density(density, density)))
                .get(0);
        assertEquals(new Size(width, height), page.size());
        assertArrayEquals(RED, Pictures.pixel(page, x, y));
        assertArrayEquals(WHITE, Pictures.pixel(page, width - 1 - x, height - 1 - y));
    }

    @Test
    void thePaperIsTheBackground() {
        Image page = Blobs.read(pdf(PAGE, CORNER), Attributes.NONE.with(Keys.BACKGROUND, Color.NONE))
                .get(0);
        assertEquals(0, Pictures.pixel(page, 20, 5)[3]);
        assertArrayEquals(new int[] {255, 0, 0, 255}, Pictures.pixel(page, 5, 15));
    }

    @Test
    void aPageIsNotDrawnUntilItsPixelsAreRead() {
        List<Image> read = new ArrayList<>();
        byte[] file = pdf(PAGE, "/Missing Do");
        assertEquals(0, Pictures.warnings(() -> read.add(Blobs.first(file))).code());
        assertEquals(325, Pictures.warnings(() -> Pictures.bytes(read.get(0))).code());
    }

    @Test
    void aTallPageIsDrawnInBandsThatFitTheMemoryLimit() {
        byte[] file = pdf("/MediaBox [0 0 10000 10000]", CORNER);
        Image corner = new Job(new Limits(20_000, 1L << 30, 1 << 25), 1).run(() -> {
            Image cut = Calls.apply(Blobs.first(file), "Crop", "geometry", "20x20+0+9980");
            cut.pixels().raster();
            return cut;
        });
        assertArrayEquals(RED, Pictures.pixel(corner, 9, 10));
        assertArrayEquals(WHITE, Pictures.pixel(corner, 9, 9));
    }

    @Test
    void anEncryptedFileNeedsItsPassword() throws IOException {
        ByteArrayOutputStream locked = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(pdf(PAGE, CORNER))) {
            StandardProtectionPolicy policy = new StandardProtectionPolicy("owner", "sésame", new AccessPermission());
            policy.setEncryptionKeyLength(256);
            document.protect(policy);
            document.save(locked);
        }
        assertTrue(Blobs.refusal(locked.toByteArray()).message().contains("'authenticate'"));
        Image page = Blobs.read(locked.toByteArray(), Attributes.NONE.with(DocumentSettings.PASSWORD, "sésame"))
                .get(0);
        assertArrayEquals(RED, Pictures.pixel(page, 5, 15));
    }

    @ParameterizedTest
    @CsvSource({"/BitsPerComponent 1 /Filter /JBIG2Decode, JBIG2", "/Filter /JPXDecode, JPEG 2000"})
    void anImageThatCannotBeDecodedIsNamedAndTheRestIsDrawn(String entries, String kind) {
        Status status = Pictures.warnings(() ->
                assertArrayEquals(RED, Pictures.pixel(Blobs.first(withImage(entries, "data")), 5, 15)));
        assertEquals(320, status.code());
        assertTrue(status.message().contains(kind), status.message());
    }

    @Test
    void anImageInAnotherFileOrAtAUrlIsNotOpened(@TempDir Path folder) throws IOException {
        Path black = Files.write(folder.resolve("black"), new byte[1]);
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            String url = "<< /FS /URL /F (http://localhost:" + server.socket().getLocalPort() + "/black) >>";
            for (String link : List.of("(" + black + ")", url)) {
                byte[] file = withImage("/BitsPerComponent 8 /F " + link, "");
                Status status =
                        Pictures.warnings(() -> assertArrayEquals(WHITE, Pictures.pixel(Blobs.first(file), 30, 5)));
                assertEquals(399, status.code());
            }
            assertNull(server.accept());
        }
    }

    @ParameterizedTest
    @CsvSource({"72, 400", "9, 50"})
    void aPhotographShowsAtAnyDensity(int density, int width) {
        Image photo = Pictures.of(Pictures.rgb(400, 240), (x, y, c) -> c == 0 ? x / 400.0 : y / 240.0);
        byte[] file = Blobs.written("PDF", photo.with(Keys.QUALITY, 95));
        Image page = Blobs.read(file, Attributes.NONE.with(Keys.DENSITY, new Density(density, density)))
                .get(0);
        assertEquals(
                0, Pictures.distance(Calls.apply(photo, "Scale", "width", width, "height", width * 3 / 5), page), 2);
    }

    @Test
    void aHugeImageIsRefusedBeforeItIsDecoded() {
        assertEquals(
                400,
                Blobs.refusal(withImage("/BitsPerComponent 8 /Width 90000 /Height 90000", "x"))
                        .code());
    }

    @Test
    void aFontThatIsNeitherHeldNorInstalledIsNamed() {
        Status status = Pictures.warnings(() -> Pictures.bytes(Blobs.first(Documents.pdfWithText("Zzyzx-Book"))));
        assertEquals(305, status.code());
        assertTrue(status.message().contains("Zzyzx-Book"), status.message());
    }

    @Test
    void strayBytesBeforeTheHeaderDoNoHarm() {
        String file = "\r\n\r\n" + new String(pdf(PAGE, CORNER), StandardCharsets.ISO_8859_1);
        assertArrayEquals(RED, Pictures.pixel(Blobs.first(file.getBytes(StandardCharsets.ISO_8859_1)), 5, 15));
    }

    @Property(seed = "11", tries = 200)
    void damageGivesPagesOrAStatus(@ForAll long seed) {
        Mutations.assertSurvives(new PdfCodec(), Mutations.of(withImage("/BitsPerComponent 8", "x"), seed));
    }
}
