package org.polymagick.internal.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.Magick;
import org.polymagick.testing.Commands;
import org.polymagick.value.MagickException;

class ToolsTest {
    @TempDir
    Path folder;

    private String result(String command, String format) {
        return Commands.output(command + " -format '" + format + "' info:", folder);
    }

    @Test
    void identifyGoesOnPastABadFileAndEndsWithStatus1() {
        Magick.open("rose:", "rose:").write(folder.resolve("a.gif"));
        Commands.Run run = Commands.run("identify -format %n:%s:%w, ~missing.png ~a.gif rose:", folder);
        assertEquals(List.of("2:0:70,2:1:70,1:0:70,", 1), List.of(run.output(), run.exitStatus()));
        assertTrue(
                Commands.output("identify ~a.gif", folder).startsWith(folder + "/a.gif[0] GIF 70x46 70x46+0+0 8-bit"));
        assertTrue(Commands.output("magick identify -verbose rose:", folder).contains("  Geometry: 70x46+0+0"));
    }

    @Test
    void compositeNamesTheOverlayFirstAndCombineNamesItSecond() {
        String format = "%w %[fx:p{0,0}.r]%[fx:p{3,0}.r]";
        assertEquals("4 01", result("composite -gravity east xc:red[1x1!] xc:blue[4x1!]", format));
        assertEquals("4 10", result("combine -geometry +3+0 -negate xc:blue[4x1!] xc:red[1x1!]", format));
        assertEquals("4 11", result("composite -tile xc:red[1x1!] xc:blue[4x1!]", format));
        assertEquals("25", result("composite -dissolve 25% xc:white xc:black", "%[fx:round(100*r)]"));
    }

    @Test
    void compositeMarksEveryFrameOfAnAnimation() {
        Magick.open("xc:blue", "xc:lime").scale("4x1!").write(folder.resolve("a.gif"));
        assertEquals("1010", result("composite xc:red ~a.gif", "%[fx:s.p{0,0}.r]%[fx:s.p{1,0}.r]"));
    }

    @Test
    void montageTakesItsLayoutAndKeepsTheSettingsForWriting() {
        assertEquals("24x24", result("montage rose: rose: rose: -tile 2x -geometry 10x10+1+1", "%wx%h"));
        Commands.output("montage rose: -quality 33 ~a.jpg", folder);
        assertEquals(33, Magick.open(folder.resolve("a.jpg")).get("quality"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -metric AE xc:red[2x2!] xc:red[2x2!]            | 0 | 0
            -metric AE xc:red[2x2!] xc:blue[2x2!]           | 1 | 4
            -metric AE -fuzz 5% xc:gray50 xc:gray51         | 0 | 0
            -metric PAE xc:black xc:white                   | 1 | 65535 (1)
            -metric PSNR xc:red xc:red                      | 0 | inf
            -metric RMSE -subimage-search rose: rose:[9x9+20+10] | 0 | 0 (0) @ 20,10
            -metric Nothing xc:red xc:red                   | 2 | ''
            xc:red                                          | 2 | ''
            """)
    void comparePrintsTheDistortionAndEndsWithItsVerdict(String words, int status, String printed) {
        PrintStream before = System.err;
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        System.setErr(new PrintStream(errors, true, StandardCharsets.UTF_8));
        try {
            assertEquals(
                    status, Commands.run("compare " + words + " null:", folder).exitStatus());
        } finally {
            System.setErr(before);
        }
        assertEquals(printed, errors.toString(StandardCharsets.UTF_8));
    }

    @Test
    void streamWritesTheChosenSamplesOfTheChosenRegion() throws IOException {
        Commands.output(
                "stream -map bgra -storage-type short -endian MSB -extract 1x1+2+2 xc:#102030[5x5!] ~a.png", folder);
        assertEquals("303020201010ffff", HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("a.png"))));
    }

    @Test
    void everyToolHasHelpAndAVersion() {
        for (String tool : Tools.NAMES) {
            assertTrue(
                    Commands.output(tool + " --help", folder)
                            .contains(tool.equals("xtp") ? "  -retrieve " : "  -resize geometry "),
                    tool);
            assertTrue(Commands.output(tool + " -version", folder).startsWith("Version: PolyMagick"), tool);
        }
        assertTrue(assertThrows(MagickException.class, () -> Magick.command("covert"))
                .getMessage()
                .contains("'convert'?"));
    }
}
