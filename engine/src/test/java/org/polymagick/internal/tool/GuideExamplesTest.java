package org.polymagick.internal.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.testing.Commands;

/** The command lines that the 1999 guide gives as examples, on pictures of our own. */
class GuideExamplesTest {
    @TempDir
    Path folder;

    private String run(String line) {
        return Commands.output(line, folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            image.tiff | convert -scene 2 ~image.tiff ~image.miff | image.miff | %m %s | MIFF 2
            cockatoo.miff | convert ~cockatoo.miff sun:~cockatoo.ras | cockatoo.ras | %wx%h %[pixel:u] | 160x120 srgb(255,0,0)
            a.tiff b.tiff | mogrify -format jpeg ~*.tiff | *.jpeg | %f:%m, | a.jpeg:JPEG,b.jpeg:JPEG,
            dna.1.miff dna.2.miff | mogrify +map -colors 256 ~dna.[0-9]* | dna.* | %[pixel:u], | srgb(255,0,0),srgb(0,255,0),
            cockatoo.miff parrot.miff hummingbird.miff | montage ~cockatoo.miff ~parrot.miff ~hummingbird.miff ~birds.miff | birds.miff | %[fx:w>3*120] %n | 1 1
            birds.1.png birds.2.png | montage -geometry 256x192+10+10 -bordercolor red ~birds.* ~montage.miff | montage.miff | %wx%h | 552x212
            parrot.miff | montage -geometry 640x480 -bordercolor black -label '' ~parrot.miff ~bird.miff | bird.miff | %wx%h | 640x480
            a.gif b.gif c.gif d.gif e.gif | montage +frame +shadow +label -tile 5x1 -geometry 50x50+0+0 ~*.gif ~joined.gif | joined.gif | %wx%h | 250x50
            cockatoo.miff perch.ras | combine ~cockatoo.miff ~perch.ras ~composite.miff | composite.miff | %[pixel:u] | srgb(0,255,0)
            red.png green.png | combine -compose ReplaceGreen ~red.png ~green.png ~red-green.png | red-green.png | %[pixel:u] | srgb(255,255,0)
            red-green.png x.png blue.png | combine -compose ReplaceBlue ~red-green.png ~blue.png ~all.png | all.png | %[pixel:u] | srgb(255,0,255)
            """)
    void theExampleMakesItsFile(String inputs, String line, String result, String format, String expected) {
        String[] names = inputs.split(" ", -1);
        for (int i = 0; i < names.length; i++) {
            run("convert -size 160x120 xc:" + List.of("red", "lime", "blue").get(i % 3) + " ~" + names[i]);
        }
        run(line);
        assertEquals(expected, run("identify -format '" + format + "' ~" + result));
    }

    @Test
    void aPictureGoesOnAnA4Page() throws IOException {
        run("convert rose: ~image.tiff");
        run("convert -page A4+0+0 ~image.tiff ~document.ps");
        String document = Files.readString(folder.resolve("document.ps"), StandardCharsets.ISO_8859_1);
        assertTrue(document.startsWith("%!PS") && document.contains("595 842"));
    }

    @Test
    void aRawFilesHeaderIsSkipped() throws IOException {
        byte[] raw = new byte[128 + 768 * 512];
        Arrays.fill(raw, 128, raw.length, (byte) 51);
        Files.write(folder.resolve("raw"), raw);
        run("convert -size 768x512+128 gray:~raw ~image.pgm");
        assertEquals("768x512 0.2", run("identify -format '%wx%h %[fx:minima]' ~image.pgm"));
    }

    @Test
    void blueTextStandsAtItsPlace() {
        run("convert -size 200x150 xc:white ~bird.jpg");
        String line = "convert -font helvetica -pen blue -draw 'text 100,100 Cockatoo' ~bird.jpg ~bird.miff";
        assertEquals(0, Commands.run(line, folder).exitStatus());
        assertEquals(
                "1 1 1",
                run("convert ~bird.miff -trim -format "
                        + "'%[fx:abs(page.x-100)<3] %[fx:abs(page.y+h-100)<3] %[fx:minima.b>0.99]' info:"));
    }
}
