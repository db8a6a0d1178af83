package org.polymagick.internal.codec.svg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.testing.Documents.svg;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Density;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;
import org.polymagick.value.Status;

class SvgDecoderTest {
    private static final int[] RED = {255, 0, 0};
    private static final int[] WHITE = {255, 255, 255};
    private static final String SMALL = "width='20' height='10'";
    private static final String LEFT_HALF = "<rect width='10' height='10' fill='red'/>";

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static void assertLeftHalfIsRed(byte[] file) {
        Status status = Pictures.warnings(() -> {
            Image image = Blobs.first(file);
            assertEquals(new Size(20, 10), image.size());
            assertArrayEquals(RED, Pictures.pixel(image, 9, 5));
            assertArrayEquals(WHITE, Pictures.pixel(image, 10, 5));
        });
        assertEquals("", status.message());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "width='1in' height='36pt' | 96 | 96 | 48",
                "width='210mm' height='2.54cm' | 300 | 2480 | 300",
                "viewBox='5,5,40,30' | 192 | 80 | 60",
                "width='100%' height='100%' viewBox='0 0 40 30' | 96 | 40 | 30",
                "height='60' viewBox='0 0 40 30' | 96 | 80 | 60",
                "width='0.2' height='1e1' | 96 | 1 | 10",
                "id='only-its-ink' | 96 | 10 | 10"
            })
    void theSizeFollowsUnitsAndDensity(String attributes, double density, int width, int height) {
        Attributes settings = Attributes.NONE.with(Keys.DENSITY, new Density(density, density));
        assertEquals(
                new Size(width, height),
                Blobs.read(svg(attributes, LEFT_HALF), settings).get(0).size());
    }

    @Test
    void lengthsInsideHaveTheUnitsOfThoseOutside() {
        assertLeftHalfIsRed(svg(SMALL, "<rect width='7.5pt' height='1in' fill='red'/>"));
    }

    @Test
    void aSizeRendersItAnewOnTheBackground() {
        Attributes settings =
                Attributes.NONE.with(Keys.SIZE, Geometry.of(200, 200)).with(Keys.BACKGROUND, Color.NONE);
        Image image = Blobs.read(svg(SMALL, LEFT_HALF), settings).get(0);
        assertEquals(new Size(200, 100), image.size());
        assertArrayEquals(new int[] {255, 0, 0, 255}, Pictures.pixel(image, 99, 50));
        assertEquals(0, Pictures.pixel(image, 100, 50)[3]);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "ISO-8859-1,false"})
    void everyWayOfSavingTextReadsAlike(String charset, boolean marked) {
        String declared = charset.startsWith("UTF") ? "UTF-8" : charset;
        String text = "\r\n<?xml version='1.0' encoding='" + declared + "'?>\r\n<!-- café -->\r\n<svg " + SMALL + ">"
                + LEFT_HALF + "</svg>";
        assertLeftHalfIsRed(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
    }

    @Test
    void aCompressedFileIsFoundByItsContent() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(svg(SMALL, LEFT_HALF));
        }
        assertLeftHalfIsRed(packed.toByteArray());
    }

    @Test
    void illustratorsEntitiesAndSwitchAreUnderstood() {
        assertLeftHalfIsRed(utf8("""
                <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
                  <!ENTITY ns_svg "http://www.w3.org/2000/svg"> <!ENTITY ns_ai "urn:ai"> <!ENTITY st0 "fill:red;">
                ]>
                <svg xmlns="&ns_svg;" xmlns:i="&ns_ai;" width="20px" height="10px"><switch>
                  <foreignObject requiredExtensions="&ns_ai;"><i:pgfRef xlink:href="#pgf"/></foreignObject>
                  <g i:extraneous="self"><rect width="10" height="10" style="&st0;"/></g>
                  <rect width="20" height="10"/>
                </switch><i:pgf id="pgf">data</i:pgf></svg>"""));
    }

    @Test
    void embeddedPicturesAreDrawn() {
        Image red = Pictures.of(Pictures.rgb(10, 10), (x, y, c) -> c == 0 ? 1 : 0);
        String png = Base64.getMimeEncoder().encodeToString(Blobs.written("PNG", red));
        String image = "<image width='10' height='10' xlink:href=\"data:image/";
        assertLeftHalfIsRed(svg(SMALL, image + "png;base64," + png + "\"/>"));
        String inner = "<svg width='10' height='10'>" + LEFT_HALF + "</svg>";
        assertLeftHalfIsRed(svg(SMALL, image + "svg+xml," + inner.replace("<", "%3C") + "\"/>"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<svg SIZE><image width='9' height='9' href='LINK.png'/></svg>",
                "<svg SIZE><use xlink:href='LINK.svg#a'/></svg>",
                "<svg SIZE><rect width='9' height='9' fill='none' stroke='none' filter='url(LINK.svg#a)'/></svg>",
                "<svg SIZE><style>@import 'LINK.svg';</style></svg>",
                "<svg SIZE><style>@font-face { src: url(\"LINK.svg\") }</style></svg>",
                "<?xml-stylesheet href='LINK.svg'?><svg SIZE/>",
                "<!DOCTYPE svg SYSTEM 'LINK.svg' [<!ENTITY e SYSTEM 'LINK.svg'>]><svg SIZE>&e;</svg>"
            })
    void nothingThatItLinksToIsOpened(String template, @TempDir Path folder) throws IOException {
        Files.write(folder.resolve("a.svg"), svg(SMALL, "<rect id='a' width='9' height='9'/>"));
        Files.write(folder.resolve("a.png"), Blobs.written("PNG", Pictures.of(Pictures.gray(9, 9), (x, y, c) -> 0)));
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/a";
            for (String link : List.of(url, folder.toUri() + "a", folder + "/a", "a")) {
                Path file = Files.writeString(
                        folder.resolve("main.svg"),
                        template.replace("SIZE", SMALL).replace("LINK", link));
                Status status =
                        Pictures.warnings(() -> assertArrayEquals(WHITE, Pictures.pixel(Blobs.first(file), 4, 4)));
                assertEquals(399, status.code(), link);
            }
        } finally {
            server.stop(0);
        }
        assertEquals(0, requests.get());
    }

    @Test
    void entitiesReferencesAndNestingAreBounded() {
        StringBuilder entities = new StringBuilder("<!DOCTYPE svg [<!ENTITY e0 '" + "a".repeat(1000) + "'>");
        StringBuilder uses = new StringBuilder("<g id='e0'/>");
        for (int i = 1; i <= 40; i++) {
            entities.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(2) + "'>");
            uses.append("<g id='e" + i + "'>" + ("<use href='#e" + (i - 1) + "'/>").repeat(2) + "</g>");
        }
        assertEquals(400, Blobs.refusal(utf8(entities + "]><svg id='&e40;'/>")).code());
        assertEquals(400, Blobs.refusal(svg(SMALL, uses.toString())).code());
        assertEquals(
                400,
                Blobs.refusal(svg(SMALL, "<g>".repeat(5000) + "</g>".repeat(5000)))
                        .code());
        assertEquals(400, Blobs.refusal(svg("width='1e9' height='1e9'", "")).code());
    }

    @Test
    void aReferenceToItselfIsNotFollowed() {
        assertLeftHalfIsRed(svg(SMALL, "<g id='a'>" + LEFT_HALF + "<use href='#a'/></g>"));
    }

    @Test
    void aCutOffFileShowsWhatItHolds() {
        byte[] file = utf8("<svg " + SMALL + ">" + LEFT_HALF + "<rect wid");
        Status status = Pictures.warnings(() -> assertArrayEquals(RED, Pictures.pixel(Blobs.first(file), 4, 4)));
        assertEquals(325, status.code());
        assertTrue(status.message().contains("truncated"), status.message());
    }

    @Test
    void whatIsLeftOutIsNamed() {
        Status status = Pictures.warnings(() -> Blobs.first(svg(SMALL, "<foreignObject><p>text</p></foreignObject>")));
        assertEquals(320, status.code());
        assertTrue(status.message().contains("foreignObject"), status.message());
    }

    @Test
    void textLiesWhereItsAnchorAndBaselineSay() {
        // Liberation Sans's full block is 0.708 em wide and spans its line, so it is centred on the point.
        Image image = Blobs.first(svg(
                "width='200' height='200'",
                "<text x='100' y='100' font-size='100' text-anchor='middle' dominant-baseline='central' fill='red'>"
                        + "&#x2588;</text>"));
        for (int side : new int[] {-1, 1}) {
            assertArrayEquals(RED, Pictures.pixel(image, 100 + 32 * side, 100 + 45 * side));
            assertArrayEquals(WHITE, Pictures.pixel(image, 100 + 39 * side, 100));
        }
    }

    @Test
    void bandsJoinWithoutASeam() {
        String shape = "<filter id='f'><feGaussianBlur stdDeviation='3'/></filter>"
                + "<circle cx='30' cy='CY' r='25' fill='teal' filter='url(#f)'/>";
        // A band of this width has 64 rows.
        Image wide = Blobs.first(svg("width='65536' height='100'", shape.replace("CY", "60")));
        Image narrow = Blobs.first(svg("width='80' height='100'", shape.replace("CY", "60")));
        assertEquals(0, Pictures.distance(narrow, Calls.apply(wide, "Crop", "geometry", "80x100+0+0")), 1);
    }

    @Property(seed = "7", tries = 200)
    void damageGivesAPictureOrAStatus(@ForAll long seed) {
        String content = "<linearGradient id='g'><stop offset='1' stop-color='red'/></linearGradient>"
                + "<path id='p' d='M1 1L9 9a3 3 0 0 1 4 -4z' fill='url(#g)' stroke='#00f'/><use href='#p' x='3'/>";
        Mutations.assertSurvives(new SvgDecoder(), Mutations.of(svg(SMALL, content), seed));
    }
}
