package org.polymagick.internal.codec.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;

class GeneratedImagesTest {
    @TempDir
    Path folder;

    private static Magick sized(String size, Object... settings) {
        Magick image = new Magick(Map.of("size", size));
        return settings.length == 0 ? image : image.set(settings);
    }

    private static String hex(Magick image, String format) {
        return HexFormat.of()
                .formatHex(
                        image.imageToBlob(Map.of("magick", format, "depth", 8)).get(0));
    }

    private static String fact(Magick image, String format) {
        return String.valueOf(image.get(format));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1x4|gradient:|ffffffffaaaaaaff555555ff000000ff",
                "2x1|gradient:navy|000080ffffffffff",
                "2x1|gradient:yellow|ffff00ff000000ff",
                "1x4|gradient:none-red|00000000ff000055ff0000aaff0000ff",
                "1x3|gradient:red-hsl(-240,100%,50%)-blue|ff0000ff00ff00ff0000ffff",
                "1x1|radial-gradient:red-blue|ff0000ff",
                "2x1|null:|0000000000000000"
            })
    void blendsColoursWeightedByAlpha(String size, String name, String expected) {
        assertEquals(expected, hex(sized(size).read(name), "rgba"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3x2|gradient|angle|45|55aaff0055aa",
                "3x2|gradient|direction|NorthWest|ff9933cc6600",
                "6x1|gradient|vector|1,0,4,0|000055aaffff",
                "4x1|gradient|bounding-box|2x1+1+0|0055aa00",
                "7x1|radial-gradient|extent|Circle|ffaa550055aaff",
                "7x1|radial-gradient|extent|Minimum|ffffff00ffffff",
                "7x1|radial-gradient|center|1,0|550055aaffffff",
                "7x1|radial-gradient|radii|5,1|99663300336699"
            })
    void followsTheGradientAttributes(String size, String kind, String attribute, String value, String expected) {
        assertEquals(expected, hex(sized(size, "gradient:" + attribute, value).read(kind + ":black-white"), "gray"));
    }

    @Test
    void turnsAnEllipse() {
        Magick turned = sized("7x1", "gradient:radii", "1,5", "gradient:angle", 90);
        assertEquals("99663300336699", hex(turned.read("radial-gradient:black-white"), "gray"));
    }

    @Test
    void aSeedFixesPlasma() {
        String first = hex(sized("30x20", "seed", 1).read("plasma:fractal"), "rgb");
        assertEquals(first, hex(sized("30x20", "seed", 1).read("plasma:fractal"), "rgb"));
        assertNotEquals(first, hex(sized("30x20", "seed", 2).read("plasma:fractal"), "rgb"));
        assertEquals("1x1", fact(Magick.open("plasma:red-blue"), "%wx%h"));
    }

    @Test
    void patternsRepeatFromTheTileOffset() {
        assertEquals("99996666", hex(sized("4x1", "tile-offset", "+43+0").read("pattern:checkerboard"), "gray"));
        assertEquals("ffffff00ffffff00ff", hex(sized("9x1").read("pattern:VERTICAL"), "gray"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 50, 85, 100})
    void aGreyPatternHasThatShareOfWhite(int percent) {
        assertEquals(percent, Double.parseDouble(fact(Magick.open("pattern:gray" + percent), "%[fx:100*mean]")), 0.1);
    }

    @ParameterizedTest
    @CsvSource({"netscape:,216x144 216", "hald:2,8x8 64", "granite:,128x128 16", "pattern:hexagons,30x18 2"})
    void builtInPicturesHaveTheirSizesAndColours(String name, String expected) {
        assertEquals(expected, fact(Magick.open(name), "%wx%h %k"));
    }

    @Test
    void theHaldTableChangesNothing() {
        Magick rose = Magick.open("rose:");
        assertEquals("70x46", fact(rose, "%wx%h"));
        assertEquals(hex(rose, "rgb"), hex(Magick.open("rose:").haldClut(Magick.open("hald:3")), "rgb"));
    }

    @Test
    void tilesAFrameOfAFile() {
        Path file = folder.resolve("tile.miff");
        sized("2x1").read("xc:red", "gradient:black-white").write(file);
        assertEquals("ff00ff00ff", hex(sized("5x1", "tile-offset", "-1+0").read("tile:" + file + "[1]"), "gray"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"60x40", "7x5"})
    void revealsWhatSteganoHid(String coverSize) {
        Path file = folder.resolve("marked.png");
        Magick mark = sized("4x4", "gradient:angle", 30).read("gradient:");
        sized(coverSize)
                .read("plasma:")
                .stegano(options -> options.image(mark).offset(15))
                .write(file);
        assertEquals(hex(mark, "gray"), hex(sized("4x4+15").read("stegano:" + file), "gray"));
    }

    @Test
    void chartsAndListsTheColours() {
        Path file = folder.resolve("chart.png");
        sized("3x1")
                .read("xc:red")
                .set("pixel[0,0]", "blue")
                .set("histogram:size", "2x3")
                .write("histogram:" + file);
        Magick chart = Magick.open(file);
        assertEquals("00ff00000000" + "00ffffff0000" + "ffffffff00ff", hex(chart, "rgb"));
        assertTrue(fact(chart, "comment").contains("2: (255,0,0) #FF0000"));
    }

    @Test
    void aVisualDirectoryIsALabelledMontage() {
        Magick.open("rose:").write(folder.resolve("a.png"));
        Magick.open("netscape:").write(folder.resolve("b.png"));
        String files = folder + "/*.png";
        Magick expected = Magick.open(files)
                .montage(options -> options.geometry("50x40+4+3>").label("%f\n%wx%h\n%b"));
        assertEquals(hex(expected, "rgb"), hex(sized("50x40").read("vid:" + files), "rgb"));
        Path sheet = folder.resolve("sheet.miff");
        Magick.open(files).set("size", "50x40").write("vid:" + sheet);
        assertEquals(hex(expected, "rgb"), hex(Magick.open(sheet), "rgb"));
    }

    @Test
    void writingToNullTouchesNoFile() {
        Magick.open("rose:").write("null:" + folder.resolve("a.png"));
        assertEquals(0, folder.toFile().list().length);
    }

    @ParameterizedTest
    @CsvSource({
        "pattern:brick,did you mean 'bricks'",
        "hald:1,level from 2",
        "gradient:red-bleu,bleu",
        "rose:big,takes nothing",
        "stegano:rose:,needs the hidden",
        "tile:tile:rose:,read it first",
        "tile:absent.png,no such file"
    })
    void namesWhatIsWrong(String name, String cause) {
        String message = new Magick().Read(name).toString();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"gradient:vector|1,2,3", "gradient:radii|0,4", "gradient:direction|Center", "tile-offset|5x5"})
    void refusesAMeaninglessAttribute(String name, String value) {
        assertEquals(410, new Magick().Set(name, value).code());
    }
}
