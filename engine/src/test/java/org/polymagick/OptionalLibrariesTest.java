package org.polymagick;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.job.OptionalLibrary;
import org.polymagick.testing.PartialEngine;

/** What works without the libraries, and what is said when one is needed. */
class OptionalLibrariesTest {
    @TempDir
    static Path folder;

    private static PartialEngine bare;

    @BeforeAll
    static void makeInputs() throws IOException {
        bare = new PartialEngine(".*\\.jar");
        for (String name : List.of("a.pdf", "a.png.bz2", "a.png.Z")) {
            Magick.open("rose:").write(folder.resolve(name));
        }
        Magick.open("rose:").write(folder.resolve("bzip.miff"), Map.of("compression", "BZip"));
        Files.writeString(folder.resolve("a.svg"), svg("<rect width='9' height='9'/>"));
        Files.writeString(folder.resolve("text.svg"), svg("<text y='9'>a</text>"));
        tagged("tagged.jpg", "Rose");
        tagged("large.jpg", "Rose".repeat(20_000));
    }

    private static String svg(String content) {
        return "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'>" + content + "</svg>";
    }

    private static void tagged(String name, String label) {
        String xmp = "<x:xmpmeta xmlns:x='adobe:ns:meta/'><RDF xmlns='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
                + "<Description xmlns:xmp='http://ns.adobe.com/xap/1.0/' xmp:Label='" + label + "'/></RDF></x:xmpmeta>";
        Magick.open("rose:")
                .profile(options -> options.name("xmp").profile(xmp.getBytes(UTF_8)))
                .profile(options -> options.name("iptc").profile(new byte[] {0x1C, 2, 25, 0, 2, 'o', 'k'}))
                .write(folder.resolve(name));
    }

    @AfterAll
    static void close() throws IOException {
        bare.close();
    }

    /** The words of a command line, in which {@code ~} is the folder. */
    private static List<String> words(String line) {
        return Stream.of(line.split(" ", -1))
                .map(word -> word.replace("~", folder.toString()))
                .toList();
    }

    private static void assertNames(int code, OptionalLibrary library, String status) {
        assertTrue(status.startsWith("Exception " + code) && status.contains("add " + library.coordinates()), status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpg", "png", "gif", "webp", "tiff", "bmp", "ico", "miff", "png.gz"})
    void commonJobsGiveTheSameBytesWithNoLibrary(String format) throws Exception {
        String first = "convert ~/tagged.jpg -auto-orient -resize 150% -sharpen 0x1 -draw circle\t9,9,5,5 ~/first.";
        String second = "convert ~/first." + format + " -thumbnail 40x40 ~/second." + format;
        Path result = folder.resolve("second." + format);
        Magick.command(words(first + format));
        Magick.command(words(second));
        byte[] expected = Files.readAllBytes(result);
        Files.delete(result);

        assertEquals("", bare.command(words(first + format)) + bare.command(words(second)));
        assertArrayEquals(expected, Files.readAllBytes(result));
    }

    @Test
    void writingPdfNeedsNoLibrary() throws Exception {
        assertEquals("", bare.command(words("convert rose: ~/bare.pdf")));
        assertEquals("70x46", Magick.open(folder.resolve("bare.pdf")).get("%wx%h"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PDFBOX             | convert ~/a.pdf null:
            PDFBOX             | convert rose: -annotate +5+20 text null:
            PDFBOX             | convert label:text null:
            PDFBOX             | convert -list font
            PDFBOX             | montage -label text rose: null:
            XMPCORE            | identify -format %[xmp:Label] ~/tagged.jpg
            JSVG               | convert ~/a.svg null:
            COMMONS_COMPRESS   | convert ~/a.png.bz2 null:
            COMMONS_COMPRESS   | convert ~/a.png.Z null:
            COMMONS_COMPRESS   | convert ~/bzip.miff null:
            COMMONS_COMPRESS   | convert rose: ~/never.png.bz2
            COMMONS_COMPRESS   | convert rose: -compress BZip ~/never.miff
            JTRANSFORMS        | convert rose: -fft null:
            JTRANSFORMS        | convert rose: rose: -ift null:
            JTRANSFORMS        | compare -subimage-search -metric RMSE rose: rose:[9x9+5+5] null:
            COMMONS_NET        | convert -allow url ftp://127.0.0.1:1/a.png null:
            COMMONS_NET        | convert -allow url rose: ftp://127.0.0.1:1/a.png
            COMMONS_NET        | xtp -allow url ftp://127.0.0.1:1/a.png
            METADATA_EXTRACTOR | identify -format %[iptc:2:25] ~/tagged.jpg
            """)
    void theErrorNamesTheLibraryToAddEveryTime(OptionalLibrary library, String line) throws Exception {
        assertNames(420, library, bare.command(words(line)));
        assertNames(420, library, bare.command(words(line)));
        assertFalse(Files.exists(folder.resolve("never.png.bz2")) || Files.exists(folder.resolve("never.miff")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PDFBOX           | fontbox-.*      | convert label:text null:
            PDFBOX           | pdfbox-.*       | convert ~/text.svg ~/text.png
            COMMONS_COMPRESS | commons-io-.*   | convert ~/a.png.bz2 null:
            JTRANSFORMS      | JLargeArrays-.* | convert rose: -fft null:
            """)
    void soItDoesWhenOnlyALibraryBehindAnotherIsMissing(OptionalLibrary library, String jars, String line)
            throws Exception {
        try (PartialEngine engine = new PartialEngine(jars)) {
            assertNames(420, library, engine.command(words(line)));
        }
    }

    @Test
    void aReportLeavesOutWhatItCannotParseAndWarns() throws Exception {
        String status = bare.command(words("convert ~/tagged.jpg ~/report.json"));

        assertNames(320, OptionalLibrary.METADATA_EXTRACTOR, status);
        assertTrue(Files.readString(folder.resolve("report.json")).contains("signature"));
    }

    @Test
    void aJpegIsWrittenWithoutXmpThatCannotBeSplit() throws Exception {
        assertNames(320, OptionalLibrary.XMPCORE, bare.command(words("convert ~/large.jpg ~/without.jpg")));
        assertEquals("ok", Magick.open(folder.resolve("without.jpg")).get("iptc:2:25"));
    }

    @Test
    void aLargeKernelIsSummedDirectly() throws Exception {
        String line = "convert rose: -define convolve:scale=! -morphology Convolve Disk:20 -depth 8 ~/";
        Magick.command(words(line + "fourier.png"));

        assertEquals("", bare.command(words(line + "direct.png")));
        Object worst = Magick.open(folder.resolve("fourier.png"))
                .composite(options ->
                        options.image(Magick.open(folder.resolve("direct.png"))).compose("Difference"))
                .get("%[fx:max(maxima.r, max(maxima.g, maxima.b)) * 255]");
        assertTrue(Double.parseDouble(worst.toString()) <= 1, worst::toString);
    }

    @ParameterizedTest
    @EnumSource(OptionalLibrary.class)
    void theCoordinatesAreThoseThatTheEngineIsBuiltWith(OptionalLibrary library) {
        String[] parts = library.coordinates().split(":", -1);
        String place = Path.of(parts[0].replace('.', '/'), parts[1], parts[2]).toString();

        assertTrue(library.isPresent());
        assertTrue(System.getProperty("java.class.path").contains(place), place);
    }
}
