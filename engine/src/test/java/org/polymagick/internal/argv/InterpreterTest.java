package org.polymagick.internal.argv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.testing.Commands;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** The order and the reach of options. {@code a}, {@code b} and {@code c} are images 1, 2 and 3 pixels wide. */
class InterpreterTest {
    @TempDir
    Path folder;

    private String facts(String options, String format) {
        String line = (" " + options + " ")
                .replaceAll("(?<= )a(?= )", "xc:red[1x1!]")
                .replaceAll("(?<= )b(?= )", "xc:lime[2x1!]")
                .replaceAll("(?<= )c(?= )", "xc:blue[3x1!]");
        return Commands.output("convert" + line + "-format '" + format + " ' info:", folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a b c -reverse                       | 3 2 1
            a b c -swap 0,-1                     | 3 2 1
            a b c +swap                          | 1 3 2
            a b c -delete 0,2                    | 2
            a b c +delete                        | 1 2
            a b c -delete 1--1                   | 1
            a -delete 1--1                       | 1
            a b c -insert 1                      | 1 3 2
            a b c +insert                        | 3 1 2
            a b -duplicate 2,0                   | 1 2 1 1
            a b +duplicate                       | 1 2 2
            a b c ( -clone 2-1 )                 | 1 2 3 3 2
            a b ( +clone -scale 200% )           | 1 2 4
            a ( b ( c -scale 200% ) +append )    | 1 8
            a b +append -write mpr:x +delete c mpr:x | 3 3
            -scale 200% a b                      | 2 4
            -scale 200% a -flip b                | 2 2
            +append a b c                        | 6
            c -scale %[fx:w*3]x1!                | 9
            c -call Resize width=6 Height=4 b    | 6 2
            a b -call Append stack=false         | 3
            a -call Texture texture=xc:blue c    | 1 3
            c -rotate 90>                        | 1
            c -rotate 90<                        | 3
            c -geometry 6x2                      | 6
            c -geometry 6x2+1+1                  | 3
            c -bordercolor red -border 2 -crop 0x0 | 3
            """)
    void theListEndsWithTheseWidths(String options, String widths) {
        assertEquals(widths, facts(options, "%w"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            -delay 20 a -delay 1x25 b +delay c          | %T        | 20 4 0
            a b -delay 7                                | %T        | 7 7
            -delay 5 a -delay 50 b -set delay 10<       | %T        | 10 50
            -label one a +label b                       | <%l>      | <one> <>
            -label %w a b                               | %l        | 1 2
            a -repage +3+4 -repage +1+1!                | %O        | +4+5
            -page +5+6 a +repage                        | %O        | +0+0
            a ( b -gravity south )                      | %[gravity] | South South
            -respect-parentheses a ( b -gravity south ) | %[gravity] | NorthWest NorthWest
            -gravity south a +gravity                   | %[gravity] | NorthWest
            a -set mine %w -set option:yours %h         | %[mine]%[yours] | 11
            -define my:key=v a                          | %[my:key] | v
            a -channel R -negate                        | %[fx:r]%[fx:g] | 00
            a -channel R +channel -negate               | %[fx:r]%[fx:g] | 01
            a -channel R -call Negate                   | %[fx:r]%[fx:g] | 00
            a -channel R -call Negate Channel=G         | %[fx:r]%[fx:g] | 11
            b -region 1x1+1+0 -call Negate              | %[fx:p{0,0}.g]%[fx:p{1,0}.g] | 10
            a -call Label label=%w=%%w                  | %l        | 1=%w
            a -call Constitute pixels=0,1 width=2 height=1 map=I -delete 0 | %[fx:p{0,0}.g]%[fx:p{1,0}.g] | 01
            b -channel Green                            | %[fx:r]   | 1
            b -region 1x1+1+0 -negate +region           | %[fx:p{0,0}.g]%[fx:p{1,0}.g] | 10
            -fill blue -opaque red -fill white a        | %[fx:b]%[fx:g] | 10
            a -pen blue -colorize 100                   | %[fx:b]   | 1
            c a -geometry +2+0 -composite               | %[fx:p{2,0}.r]%[fx:p{1,0}.r] | 10
            c a -geometry +2+0 -composite a -composite  | %[fx:p{0,0}.r]%[fx:p{1,0}.r] | 10
            c a -alpha set -compose DstIn -composite    | %[fx:p{0,0}.a]%[fx:p{2,0}.a] | 10
            xc:gray(50%) -level 0,2.0,65535             | %[fx:round(100*r)] | 71
            """)
    void settingsReachWhatTheyShould(String options, String format, String expected) {
        assertEquals(expected, facts(options, format));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rose: -write ~first.png -resiez 50% ~out.png | did you mean '-resize'?
            rose: -call Blurr ~out.png                   | did you mean 'Blur'?
            rose: -call Blur sigam=1 ~out.png            | did you mean 'sigma'?
            rose: -call Blur sigma=1 Sigma=2 ~out.png    | given twice
            rose: -call Histogram ~out.png               | gives values and no image
            rose: +flip ~out.png                         | did you mean '-flip'?
            rose: ( +clone ~out.png                      | never closed
            rose: ) ~out.png                             | closes nothing
            rose: -resize                                | lacks an argument
            rose: -resize ~out.png                       | must end with the name of the output
            rose: -swap 0,1 ~out.png                     | needs 2 images
            rose: -clone 4 ~out.png                      | no image 4 among 1
            rose: -gravity up ~out.png                   | 'up' is not one of
            -flip ~out.png                               | no images defined
            rose: ~missing.png ~out.png                  | no such file
            """)
    void aMistakeIsNamedAndNothingIsWritten(String line, String cause) {
        Commands.Run run = Commands.run("convert " + line, folder);
        assertEquals(1, run.exitStatus());
        assertTrue(
                run.problems().get(0).message().contains(cause), run.problems().toString());
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void aWarningFailsTheCommandOnlyWhenAskedAndCanBeSilenced() {
        Commands.Run plain = Commands.run("convert -colormap shared rose: null:", folder);
        assertEquals(
                List.of(0, 310),
                List.of(plain.exitStatus(), plain.problems().get(0).code()));
        assertEquals(
                1,
                Commands.run("convert -colormap shared -regard-warnings rose: null:", folder)
                        .exitStatus());
        assertEquals("", Commands.output("convert -colormap shared -quiet rose: null:", folder));
    }

    @Test
    void aDefinitionThatNothingReadsGivesAWarningAndStaysOutOfTheFile() throws IOException {
        Commands.Run run = Commands.run("convert rose: -define png:sparkle=1 ~a.png", folder);
        assertTrue(run.problems().get(0).message().contains("png:sparkle has no effect"));
        assertFalse(Files.readString(folder.resolve("a.png"), StandardCharsets.ISO_8859_1)
                .contains("sparkle"));
    }

    @Test
    void aDefinitionForAnOperatorThatDoesNotReadItGivesAWarning() {
        assertEquals(
                310,
                Commands.run("convert rose: -define trim:edges=north -trim null:", folder)
                        .problems()
                        .get(0)
                        .code());
    }

    @Test
    void aJpegTellsItsSamplingFactors() {
        Commands.output("convert rose: -sampling-factor 4:2:2 ~a.jpg", folder);
        assertEquals("2x1,1x1,1x1", Commands.output("identify -format %[jpeg:sampling-factor] ~a.jpg", folder));
    }

    @Test
    void framesAreNumberedFromTheSceneOrNamedByTheirEscapes() {
        Commands.output("convert rose: logo: -scene 7 ~n%d.png", folder);
        Commands.output("convert -scene 7-8 ~n%d.png -set filename:f %t-%w ~%[filename:f].gif", folder);
        assertEquals(
                Set.of("n7.png", "n8.png", "n7-70.gif", "n8-640.gif"),
                Set.of(folder.toFile().list()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void aScriptHoldsOptionsWithQuotesAndComments(String charset) throws IOException {
        Files.writeString(
                folder.resolve("job"),
                "#!/usr/bin/env magick-script\r\nrose: -set label 'é #1' \\\r\n -print \"%l \\\"%w\\\"\" # done\r\n-exit -print no",
                Charset.forName(charset));
        assertEquals("é #1 \"70\"", Commands.output("magick -script ~job", folder));
    }

    @Test
    void whatAnEscapeGivesStaysTextInADrawing() {
        String hostile = Magick.literal("x' fill red rectangle 0,0 9,9 text 0,0 '");
        Magick image = Magick.open("xc:white[10x10!]").set("label", hostile);
        image.mogrify(List.of("-draw", "text 50,50 '%l'"));
        assertEquals(1, image.get("colors") instanceof Number colors ? colors.intValue() : 0);
    }

    @Test
    void mogrifyTakesOptionsAndLeavesTheObjectAsItWasAfterAnError() {
        Magick image = Magick.open("rose:");
        assertEquals(410, ((Status) image.Mogrify(List.of("-scale", "50%", "-rotate", "left"))).code());
        image.Mogrify("-scale", "50%", "-rotate", 90);
        assertEquals("23x35", image.get("%wx%h"));
    }

    @Test
    void aCommandsOutputInMemoryOutlivesItAndItsScratchImagesDoNot() {
        Magick.command("convert", "rose:", "-write", "mpr:scratch", "-scale", 35, "mpr:result");
        assertEquals(35, Magick.open("mpr:result").get("width"));
        assertEquals(435, new Magick().Read("mpr:scratch").code());
        assertThrows(MagickException.class, () -> Magick.command("convert", "mpr:scratch", "null:"));
    }

    @Test
    void limitsAndGatesHoldFromWhereTheyStand() throws IOException {
        Files.writeString(folder.resolve("text"), "inside");
        assertEquals("inside", facts("-allow indirect a -set label @~text", "%l"));
        assertEquals(
                400,
                Commands.run("convert -limit area 100 rose: null:", folder)
                        .problems()
                        .get(0)
                        .code());
        assertEquals(
                400,
                Commands.run("convert " + "( ".repeat(20_000) + "null:", folder)
                        .problems()
                        .get(0)
                        .code());
    }

    @ParameterizedTest
    @CsvSource({
        "list,Format",
        "format,PNG*",
        "gravity,NorthWest",
        "resource,Area: 500000000",
        "color,navy",
        "policy,ALL"
    })
    void listsArePrinted(String name, String part) {
        assertTrue(Commands.output("convert -list " + name, folder).contains(part));
    }

    @Test
    void everyOptionHasHelpAndIsFoundByItsWord() {
        for (Option option : Options.COMMON.all()) {
            assertEquals(option.usage(), Options.COMMON.find(option.word()).usage());
            assertFalse(option.help().isBlank(), option.word());
        }
        for (OperatorSpec operator : Catalog.operators()) {
            DeclaredOption.of(operator)
                    .forEach(option ->
                            assertInstanceOf(DeclaredOption.class, Options.COMMON.find(option.word()), option.word()));
        }
    }
}
