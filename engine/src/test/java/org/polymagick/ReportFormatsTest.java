package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.report.SummaryLine;
import org.polymagick.testing.Pictures;
import org.polymagick.testing.Programs;

class ReportFormatsTest {
    @TempDir
    Path folder;

    private static String report(Magick image, String format) {
        return new String(image.imageToBlob(format).get(0), StandardCharsets.UTF_8);
    }

    private static Magick patch(String color) {
        return new Magick(Map.of("size", "4x3")).read("xc:" + color).set("depth", 8);
    }

    @Tag("tools")
    @ParameterizedTest
    @CsvSource({
        "a.png, -depth, 8", "a.png, -colorspace, Gray", "a.png, -colors, 5", "a.jpg, -colorspace, Gray",
        "a.jpg, -colorspace, CMYK", "a.gif, -duplicate, 2", "a.pbm, -depth, 1", "a.ppm, -scale, 1300%"
    })
    void theLineIsIdentifys(String name, String option, String value) {
        Path file = folder.resolve(name);
        Programs.output("convert", "rose:", option, value, file);
        assertEquals(
                Programs.text("convert", file, "info:-").replaceAll("[\\d.]+u .*", "0.000u 0:00.000") + "\n",
                report(Magick.open(file), "info"));
    }

    @Test
    void theLineDecodesNoPixels() {
        Image broken = Pictures.of(Pictures.rgb(7, 5), (x, y, c) -> {
            throw new AssertionError("a pixel was asked for");
        });
        assertEquals(
                "a\\nb.png[3] PNG 7x5 7x5+0+0 8-bit sRGB 1.5MiB 0.000u 0:00.000",
                SummaryLine.of(ListedImage.alone(broken.with(Keys.FILENAME, "a\nb.png")
                        .with(Keys.FORMAT, "PNG")
                        .with(Keys.SCENE, 3)
                        .with(Keys.FILE_SIZE, 3L << 19))));
    }

    @Test
    void aTextOrVerboseTakesTheLinesPlace() {
        Magick two = patch("red").push(patch("blue"));
        assertEquals("0/2 4 XC,1/2 4 XC,", report(two.clone().set("info:format", "%p/%n %w %m,"), "info"));
        assertTrue(report(patch("red").set("verbose", true), "info").contains("\n  Geometry: 4x3+0+0\n"));
    }

    @Test
    void aBarePrefixMeansStandardOutput() {
        PrintStream before = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            patch("red").write("info:", Map.of("info:format", "%wx%h"));
        } finally {
            System.setOut(before);
        }
        assertEquals("4x3", printed.toString(StandardCharsets.UTF_8));
    }

    @Tag("tools")
    @Test
    void jsonParsesWhateverTheTextsHold() {
        Path file = folder.resolve("a.json");
        patch("red").push(patch("#00ff0080")).set("my:note", "\"a\\\n\u0001").write(file);
        String query = "open F, shift; local $/; $all = decode_json(<F>); $i = $all->[1]{image};"
                + " print join '|', scalar(@$all), $i->{geometry}{width}, $i->{channelStatistics}{alpha}{max},"
                + " unpack('H*', $i->{properties}{'my:note'})";
        assertEquals("2|4|128|22615c0a01", Programs.text("perl", "-MJSON::PP", "-e", query, file));
    }

    @Test
    void aPageHoldsItsPictureAndEscapesItsTitle() {
        String page = report(patch("red").label("</title><b>\"&"), "html");
        assertTrue(page.contains("<title>&lt;/title&gt;&lt;b&gt;&quot;&amp;</title>"), page);
        byte[] png = Base64.getDecoder().decode(page.replaceAll("(?s).*base64,([^\"]*).*", "$1"));
        assertEquals(patch("red").get("signature"), Magick.open(png).get("signature"));
    }

    @Test
    void theTilesOfAMontageLinkToTheirFilesAndToNothingElse() {
        Magick tiles = patch("red").push(patch("blue"), patch("lime"));
        List<String> names = List.of("a b.png", "javascript:x(\"", "//host/c.png");
        IntStream.range(0, 3).forEach(i -> tiles.at(i).set("filename", names.get(i)));
        Magick sheet = (Magick) tiles.invoke("Montage", Map.of("geometry", "10x10+0+0", "tile", "2x2"));
        assertEquals(
                List.of("0,0,9,9 a%20b.png", "10,0,19,9 javascript%3Ax%28%22", "0,10,9,19 /host/c.png"),
                Pattern.compile("coords=\"(.*?)\" href=\"(.*?)\"")
                        .matcher(report(sheet, "html"))
                        .results()
                        .map(area -> area.group(1) + " " + area.group(2))
                        .toList());
    }
}
