package org.polymagick.internal.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.polymagick.testing.Commands;

/**
 * Every option of the 1999 guide, of version 5's mogrify and of the mogrify for matrices, as those manuals write it. The
 * option stands in braces, and the result must differ from that of the same line without it.
 */
class ManualOptionsTest {
    /** Options for convert and mogrify. The result is a MIFF file unless the line ends with another extension. */
    private static final String COMMON = """
            {-affine 2,0,0,2,0,0} -draw 'circle 9,9 12,12'; -affine 2,2,-2,2,0,0 {-transform}
            {-align Center} -annotate +20+20 Hi; +antialias {-antialias} -draw 'circle 9,9 14,13'
            {+antialias} -draw 'circle 9,9 14,13'; {-background red} -rotate 30; {-blur 50}; {-blur 3x1}; {-border 2x3}
            {-bordercolor red} -border 2x3; {-box red} -draw 'text 5,20 Hi'; {-channel Red}; {-channel Opacity}
            {-charcoal 2}; {-colorize 50}; -pen blue {-colorize 0/0/50}; {-colors 8}; {-colorspace GRAY}; {-colorspace OHTA}
            {-colorspace YUV} -colors 8; {-comment '%m:%f %wx%h'}; {-compress Zip}; {-compress RunlengthEncoded}
            -compress Zip {+compress}; {-contrast}; {+contrast}; {-crop 20x20+5+5}; {-crop 10%}; {-crop 20x20}
            -border 3x3 {-crop 0x0}; -colors 8 {-cycle 3}; {-debug}; {-delay 20} .gif; {-delay 10-500} .gif
            {-density 300x200}; {-depth 16}; {-despeckle}; {-dispose 2} .gif; +dither {-dither} -colors 4
            {+dither} -colors 4; {-draw 'circle 10,10 15,15'}; {-draw 'text 2,20 "%m:%f %wx%h"'}
            {-draw 'image Over 2,2 9,9 ~b.png'}; {-draw 'matte 0,0 floodfill'}; {-draw 'fillRectangle 2,2 9,9'}; {-edge 3}
            {-emboss}; {-enhance}; {-equalize}; {-fill red} -draw 'rectangle 2,2 9,9'; {-filter Point} -geometry 200%
            {-filter Bessel} -geometry 200%; {-flip}; {-flop}; {-frame 6x6+2+2}; {-fuzz 40%} -opaque red; {-fuzz 30000} -opaque red
            {-gamma 1.6}; {-gamma 1.7/2.3/1.2}; {+gamma 0.8}; {-Gaussian 3x1}; {-geometry 20x20!}; {-geometry 50%}
            {-geometry 200@}; {-geometry 20x20>}; {-geometry x64}; {-gravity Center} -draw 'text 0,0 Hi'; {-implode 0.5}
            {-interlace Plane} .rgb; {-interlace Line} .png; {-label '%m:%f %wx%h'}; {-lat 5x5+5%}; {-layer red}; {-layer matte}
            {-level 10,1.5,60000}; -stroke red {-linewidth 4} -draw 'line 0,0 20,20'; -duplicate 1 {-loop 3} .gif
            {-map ~b.png}; {+map}; {-mask ~g.png} -negate; -mask ~g.png {+mask} -negate; {-matte}
            {-mattecolor red} -frame 6x6+2+2; {-median 3}; {-modulate 120,90}; {-modulate 20/-10}; {-monochrome}; {-negate}
            -border 2x2 {+negate}; {-noise}; {-noise 3}; {+noise Uniform}; {+noise Poisson}; {-normalize}
            -bordercolor red -border 2x2 {-opaque red}; {-page +100+200} .gif; {-page letter+43+43>} .ps; {-paint 2}
            {-pen red} -draw 'text 2,20 Hi'; {-pointsize 20} -draw 'text 2,20 Hi'; {-preview Gamma}; {-profile ~caption.iptc}
            -profile ~caption.iptc {+profile iptc}; {-quality 20} .jpg; {-quality 11} .png; {-raise 4x4}; {+raise 4x4}
            {-region 9x9+5+5} -negate; {-resize 50%}; {-roll +5-3}; {-rotate 30}; {-rotate -90>}; {-sample 50%}
            -quality 95 {-sampling_factor 2x1} .jpg; {-scale 50%}; {-scene 2}; {-seed 7} +noise Gaussian; {-segment 1x1.5}
            {-shade 30x30}; {+shade 30x30}; {-sharpen 50}; {-sharpen 3x1}; {-shave 2x3}; {-shear 20x10}; {-solarize 50}
            {-spread 3}; {-stroke red} -draw 'circle 9,9 14,13'; -stroke red {-strokewidth 3} -draw 'circle 9,9 14,13'
            {-swirl 90}; {-texture ~b.png}; {-threshold 30000}; {-tile ~b.png} -draw 'rectangle 2,2 20,20'
            -bordercolor red -border 2x2 {-transparency red}; -bordercolor red -border 2x2 {-transparent red}
            {-treedepth 2} -colors 64; -border 3x3 {-trim}; {-type Bilevel}; {-type TrueColorMatte}
            -density 72 {-units PixelsPerCentimeter}; {-unsharp 3x1}; {-verbose}; {-wave 3x20}
            """;

    /** Whole lines, where OUT is a name in an empty folder. */
    private static final String OWN = """
            convert +adjoin {-adjoin} ~a.png ~g.png OUT.gif; convert {+adjoin} ~a.png ~g.png OUT.gif
            convert {-append} ~a.png ~g.png OUT.miff; convert {+append} ~a.png ~g.png OUT.miff
            convert {-average} ~a.png ~g.png OUT.miff; convert {-size 9x9} xc:red OUT.miff
            convert {-list Delegate} -list Type; convert {-list Format} -list Type; convert {-list Magic} -list Type
            convert {-list Modules} -list Type; convert -list Magic {-list Type}; mogrify {-format jpeg} -path DIR ~a.png
            identify {-verbose} ~a.png; identify {-format %wx%h} ~a.png; identify {-size 9x9} xc:red
            montage -tile 1x1 +adjoin {-adjoin} ~a.png ~b.png OUT.gif; combine {-stereo} ~a.png ~g.png OUT.miff
            """;

    private static final String MONTAGE = """
            {-background red}; {-bordercolor red} -borderwidth 2; {-borderwidth 2}; {-colors 8}; {-colorspace GRAY}
            {-comment %wx%h}; {-compose Difference}; {-compress Zip}; -compress Zip {+compress}; {-crop 20x20+2+2}; {-density 300x300}
            {-dispose 2}; +dither {-dither} -colors 4; {-draw 'circle 9,9 14,14'}; {-frame 6x6+2+2}; -frame 6x6+2+2 {+frame}
            {-gamma 2}; {-geometry 30x30+10+10}; {-gravity South}; {-interlace Line} .png; {-label %f}; -label %f {+label}; {-matte}
            {-mattecolor red} -frame 6x6+2+2; {-mode Frame}; {-mode Concatenate}; -mode Frame {-mode Unframe}; {-monochrome}
            {-page +100+200}; {-pen red} -label %f; {-pointsize 20} -label %f; {-quality 20} .jpg; {-rotate 90>}; {-scene 2}
            {-shadow}; -shadow {+shadow}; {-size 9x20} xc:red; {-texture ~g.png}; {-tile 1x10}; {-title Birds}
            {-transparency white}; {-treedepth 2} -colors 64; {-verbose}
            """;

    private static final String COMBINE = """
            {-blend 30}; {-colors 8}; {-colorspace GRAY}; {-comment %f}; {-compose Difference}; {-compose ReplaceRed}
            {-compose Bumpmap}; {-compress Zip}; -compress Zip {+compress}; {-density 300x300}; {-displace 5x5}; {-dispose 2}
            +dither {-dither} -colors 4; {-geometry +5+5}; {-gravity Center}; {-interlace Line} .png; {-label %f}; {-matte}
            {-monochrome}; {-negate}; {-page +100+200}; {-quality 20} .jpg; {-scene 2}; {-size 9x9} gradient:; {-tile 2x2}
            {-treedepth 2} -colors 64; {-verbose}
            """;

    @TempDir
    static Path pictures;

    @TempDir
    Path results;

    @BeforeAll
    static void paint() throws IOException {
        Commands.output("convert rose: -resize 40x30! -seed 1 +noise Gaussian +level 10% -depth 8 ~a.png", pictures);
        Commands.output("convert -size 12x10 gradient:gold-navy ~b.png", pictures);
        Commands.output("convert -size 40x30 gradient: ~g.png", pictures);
        Files.write(pictures.resolve("caption.iptc"), new byte[] {0x1C, 2, 120, 0, 2, 'H', 'i'});
    }

    static Stream<String> lines() {
        return Stream.of(
                        filled(COMMON, "convert %s ~a.png OUT.%s"),
                        filled(COMMON, "mogrify -path DIR %s -format %s ~a.png"),
                        filled(MONTAGE, "montage %s ~a.png ~b.png OUT.%s"),
                        filled(COMBINE, "combine %s ~a.png ~b.png OUT.%s"),
                        Stream.of(OWN.split("; |\n")))
                .flatMap(lines -> lines);
    }

    private static Stream<String> filled(String list, String form) {
        return Stream.of(list.split("; |\n"))
                .map(options -> options.split(" \\.", -1))
                .map(parts -> String.format(Locale.ROOT, form, parts[0], parts.length > 1 ? parts[1] : "miff"));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void theOptionChangesTheResult(String line) throws IOException {
        assertNotEquals(outcome(line.replaceAll("\\{.*}", "")), outcome(line.replaceAll("[{}]", "")), line);
    }

    /** All that the line prints and writes. */
    private String outcome(String line) throws IOException {
        PrintStream before = System.err;
        ByteArrayOutputStream commentary = new ByteArrayOutputStream();
        System.setErr(new PrintStream(commentary, true, StandardCharsets.UTF_8));
        StringBuilder all = new StringBuilder();
        try {
            all.append(Commands.output(line.replace("OUT", "DIR/out").replace("DIR", results.toString()), pictures));
        } finally {
            System.setErr(before);
        }
        try (Stream<Path> files = Files.list(results)) {
            for (Path file : files.sorted().toList()) {
                all.append(file).append(Arrays.hashCode(Files.readAllBytes(file)));
                Files.delete(file);
            }
        }
        return all + commentary.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -visual TrueColor                         | 0 | without an X server
            -foreground red                           | 0 | without an X server
            -map best                                 | 0 | without an X server
            -view text                                | 0 | FlashPix
            -font x:no-such-font -annotate +2+20 Hi   | 0 | unable to find font
            -encoding SJIScode -annotate +2+20 Hi     | 1 | Unicode
            -cache lots                               | 1 | memory
            -local-contrast 5x30                      | 1 | PolyMagick has no -local-contrast
            -read-mask ~g.png                         | 1 | PolyMagick has no -read-mask
            -bench 3                                  | 0 | runs once
            """)
    void theOptionGivesItsMessage(String options, int status, String message) {
        Commands.Run run = Commands.run("convert " + options + " ~a.png null:", pictures);
        assertEquals(status, run.exitStatus(), run.toString());
        assertTrue(run.problems().get(0).message().contains(message), run.toString());
    }

    @Test
    void pingGivesTheSize() {
        assertEquals("40x30", Commands.output("identify -ping -format %wx%h ~a.png", pictures));
    }

    @ParameterizedTest
    @CsvSource({"80, 80MiB", "2, 2MiB"})
    void cacheSetsTheMemoryLimit(int megabytes, String limit) {
        assertEquals(
                Commands.output("convert -limit memory " + limit + " -list resource", pictures),
                Commands.output("convert -cache " + megabytes + " -list resource", pictures));
    }
}
