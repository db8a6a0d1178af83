package org.polymagick.internal.argv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.testing.Commands;

/** Habits of ImageMagick's users, with the answers that it gives. */
class RecipesTest {
    @TempDir
    Path folder;

    private String convert(String options) {
        return Commands.output("convert " + options, folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            xc:#ff000033 -alpha off -alpha on                                    | %[fx:a]            | 0.2
            xc:#336699 -set colorspace RGB                                       | %[colorspace] %[fx:r] | RGB 0.2
            xc:red -colorspace HSL -separate -set colorspace HSL -combine -colorspace sRGB | %[hex:u] | FF0000
            xc:red -color-matrix '3x3: 0,0,1 0,1,0 1,0,0'                        | %[hex:u]           | 0000FF
            xc:black -color-matrix '6x1: 1,0,0,0,0,0.2'                          | %[hex:u]           | 330000
            xc:#333 -convolve 1,1,1,1,1,1,1,1,1                                  | %[fx:r]            | 0.2
            xc:black xc:white +append -convolve 0,0,0,0,0,1,0,0,0                | %[fx:p{0,0}]       | 1
            -size 40x20 xc: -gravity center -crop 50%                            | %n %wx%h%O         | 1 20x10+10+5
            -size 40x20 xc: -distort Resize 50%                                  | %wx%h              | 20x10
            -size 5x1 xc: -sparse-color barycentric '0,0 black %w,0 white'       | %[fx:round(5*p{1,0})] | 1
            -size 4x2 xc: ( -size %wx%h xc:red ) -append                         | %wx%h              | 4x4
            -size 4x4 xc: -fill xc:red -draw 'rectangle 0,0 3,3'                 | %[hex:p{1,1}]      | FF0000
            -size 4x4 xc: -fill xc:red -fill blue -draw 'rectangle 0,0 3,3'      | %[hex:p{1,1}]      | 0000FF
            -size 2x1 xc: -alpha set -region 1x1+1+0 -alpha transparent          | %[fx:p{0,0}.a]%[fx:p{1,0}.a] | 10
            -size 7x4 xc: -repage +5+5                                           | %g                 | 7x4+5+5
            -size 7x4 xc: +repage -repage +5+5                                   | %g                 | 12x9+5+5
            xc:black xc:white +append -write mpr:m -mask mpr:m -negate +mask     | %[fx:minima]       | 1
            xc:red xc:blue -copy 1x1+0+0 +0+0                                    | %[hex:u[t]],       | 0000FF,0000FF,
            xc:red xc:blue -metric AE -compare                                   | %[distortion]      | 1
            xc: -quality 85% -noop -respect-parenthesis                          | %Q                 | 85
            -size 2x1 xc:red ( -size 1x1 xc:blue ) -compose src -define compose:outside-overlay=true -composite | %[fx:p{1,0}.a] | 0
            -size 160x80 xc: -write ~a.jpg +delete -define jpeg:size=30x20 ~a.jpg | %wx%h             | 40x20
            """)
    void theRecipeGives(String options, String format, String expected) {
        assertEquals(expected, convert(options + " -depth 8 -format '" + format + "' info:"));
    }

    @Test
    void listingsSpellColoursAsScriptsExpect() {
        assertTrue(convert("xc:#102030 -depth 8 txt:-").endsWith("#102030  srgb(16,32,48)"));
        assertEquals("6: (255,0,0) #FF0000 red", convert("-size 3x2 xc:red -format %c histogram:info:"));
        assertEquals("", convert("xc:red -define histogram:unique-colors=false -format %c histogram:info:"));
    }

    @Test
    void aMontageCentresItsTiles() {
        Commands.output("montage xc:red[1x3!] xc:blue -geometry +0+0 ~m.png", folder);
        assertEquals("0000FF", convert("~m.png -alpha off -depth 8 -format %[hex:p{1,1}] info:"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -filter Lanczos -define filter:lobes=2    | -filter Lanczos2
            -filter Lanczos -define filter:support=2  | -filter Lanczos2
            -filter Gaussian -define filter:sigma=1   | -filter Gaussian -define filter:blur=2
            """)
    void filterDefinesShapeTheFilter(String defined, String same) {
        assertEquals(signature(same + " -resize 150%"), signature(defined + " -resize 150%"));
        String plain = defined.replaceAll(" -define.*", "");
        assertNotEquals(signature(plain + " -resize 150%"), signature(defined + " -resize 150%"));
        assertNotEquals(signature(plain + " -distort SRT 10"), signature(defined + " -distort SRT 10"));
    }

    private String signature(String options) {
        return convert("rose: " + options + " -format %# info:");
    }

    /** The bit depth and the colour type are bytes 24 and 25 of a PNG. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            png:color-type=2                          | 8  | 2
            png:color-type=6 -define png:bit-depth=16 | 16 | 6
            png:color-type=0 -define png:bit-depth=2  | 2  | 0
            png:color-type=4                          | 8  | 4
            png:color-type=3 -define png:bit-depth=4  | 4  | 3
            png:bit-depth=16                          | 16 | 0
            png:format=png32                          | 8  | 6
            png:format=png48                          | 16 | 2
            """)
    void definesChooseTheLayoutOfAPng(String defines, int depth, int type) throws IOException {
        byte[] file = png("xc:#555 xc:white +append -depth 8 -define " + defines);
        assertEquals(depth + " " + type, file[24] + " " + file[25]);
        assertEquals("85 255", convert("~a.png -format '%[fx:255*p{0,0}] %[fx:255*p{1,0}]' info:"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"level=0", "filter=0", "strategy=2"})
    void definesChooseHowAPngIsPacked(String define) throws IOException {
        String picture = "-size 256x64 -define gradient:direction=SouthEast gradient:red-blue -depth 8 -type TrueColor";
        String pixels = convert(picture + " -format %# info:");
        assertTrue(png(picture).length < png(picture + " -define png:compression-" + define).length);
        assertEquals(pixels, convert("~a.png -format %# info:"));
    }

    @Test
    void excludedChunksAreLeftOut() throws IOException {
        byte[] file = png("xc:red -set comment Hi -density 72 -define png:exclude-chunks=date,tEXt");
        String text = new String(file, StandardCharsets.ISO_8859_1);
        assertTrue(text.contains("pHYs"));
        assertFalse(text.contains("tEXt"));
    }

    private byte[] png(String options) throws IOException {
        convert(options + " ~a.png");
        return Files.readAllBytes(folder.resolve("a.png"));
    }
}
