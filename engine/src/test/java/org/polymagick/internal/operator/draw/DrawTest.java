package org.polymagick.internal.operator.draw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.exchange.PixelAccess;
import org.polymagick.internal.text.Literal;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Drawing;
import org.polymagick.value.MagickException;
import org.polymagick.value.Size;

class DrawTest {
    private static final Color RED = Color.rgb(1, 0, 0);
    private static final Image BLANK = Paint.canvas(new Size(40, 30), Color.WHITE);

    private static Image drawn(Object commands) {
        return Calls.apply(BLANK, "Draw", "primitive", commands);
    }

    /** Some pixels of a row: # for black, a full stop for white, r for red and ? for the rest. */
    private static String row(Image image, int y, int count) {
        StringBuilder text = new StringBuilder();
        for (int x = 0; x < count; x++) {
            Color color = PixelAccess.colorAt(image, x, y);
            text.append("?#.r".charAt(1 + List.of(Color.BLACK, Color.WHITE, RED).indexOf(color)));
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rectangle 2,2 5,8 | ..####......",
                "rectangle 1,2 2,8 6,8 8,2 | .##...###...",
                "point 3,5 | ...#........",
                "translate 4,0 rotate 90 rectangle 0,0 9,2 | ..###.......",
                "fill none stroke red rectangle 1,1 6,9 | .r....r.....",
                "push graphic-context fill red pop graphic-context line 0,5 2,5 | ###.........",
                "rectangle -1e30,-1e30 3,1e30 | ####........",
                "compliance SVG rectangle 2,2 5,8 | ..###.......",
                "compliance SVG stroke red stroke-width 2 stroke-dasharray 3 1 line 0,5 12,5 | rrr.rrr.rrr.",
                "compliance SVG stroke red stroke-width 2 stroke-dasharray 2 stroke-dashoffset -1 line 0,5 12,5 | .rr..rr..rr.",
                "compliance SVG stroke red stroke-width 2 stroke-dasharray 2 line -4e9,5 4e9,5 | rr..rr..rr..",
                "compliance SVG stroke red stroke-width 4 stroke-linecap square line 4,5 6,5 | ..rrrrrr....",
                "path 'M0 0H9V9H0ZM2 2H7V7H2Z' | ###....###..",
                "fill-rule nonzero path 'M0 0H9V9H0ZM2 2H7V7H2Z' | ##########..",
                "push clip-path c rectangle 3,0 6,9 pop clip-path clip-path url(#c) color 0,0 reset | ...####.....",
                "push pattern p 0,0 3,1 point 0,0 pop pattern fill url(#p) rectangle 0,0 9,9 | #..#..#..#..",
                "push symbol s point 0,5 pop symbol use url(#s) translate 4,0 use s | #...#.......",
                "line 4,0 4,29 line 8,0 8,29 fill red color 6,0 floodfill | ....#rrr#...",
                "line 4,0 4,29 fill red line 2,0 2,29 border-color black color 0,0 filltoborder | rrrr#.......",
                "line 4,0 4,29 line 8,0 8,29 fill red color 4,0 replace | ....r...r...",
                "image Over 2,4 3,3 'xc:red' | ..rrr.......",
                "image Difference 2,4 3,3 'xc:white' | ..###.......",
                "gravity East image Over 30,0 3,30 'xc:red' | .......rrr.."
            },
            quoteCharacter = '"')
    void paintsJustThePixelsThatItNames(String commands, String pixels) {
        assertEquals(pixels, row(drawn(commands), 5, 12));
    }

    @Test
    void aGradientIsLinearBetweenItsStops() {
        Image image = drawn(new Drawing()
                .pushLinearGradient("g", 0, 0, 20, 0)
                .stop("black", 0)
                .stop("white", 1)
                .pop()
                .fill("url(#g)")
                .rectangle(0, 0, 39, 29));
        assertArrayEquals(new int[] {51, 51, 51}, Pictures.pixel(image, 4, 9));
        assertArrayEquals(new int[] {255, 255, 255}, Pictures.pixel(image, 30, 9));
    }

    @Test
    void aRadialGradientFollowsTheDistance() {
        Image image = drawn(new Drawing()
                .pushRadialGradient("g", 10, 10, 25)
                .stop("black", 0)
                .stop("white", 1)
                .pop()
                .fill("url(#g)")
                .rectangle(0, 0, 39, 29));
        assertArrayEquals(new int[] {51, 51, 51}, Pictures.pixel(image, 13, 14));
    }

    @Test
    void parametersActAsTheirCommandsDo() {
        Image image = Calls.apply(
                BLANK,
                "Draw",
                "primitive",
                "rectangle",
                "points",
                List.of(8, 8, 14, 12),
                "x",
                3,
                "origin",
                "10,10",
                "scale",
                2,
                "rotate",
                30,
                "fill",
                "red",
                "stroke",
                "blue",
                "linewidth",
                2);
        Image same = drawn("translate 13,10 scale 2 rotate 30 fill red stroke blue stroke-width 2 rectangle -2,-2 4,2");
        assertEquals(0, Pictures.distance(same, image), 0.1);
    }

    @Test
    void thePenOutlinesARectangleAndFillsAFillRectangle() {
        for (String[] pair : new String[][] {{"Rectangle", ".r..r."}, {"FillRectangle", ".rrrr."}}) {
            Image image = Calls.apply(BLANK, "Draw", "primitive", pair[0], "points", "1,1 4,9", "pen", "red");
            assertEquals(pair[1], row(image, 5, 6));
        }
    }

    @Test
    void alphaLeavesTheColour() {
        assertEquals(Color.WHITE.withAlpha(0), PixelAccess.colorAt(drawn("fill none matte 0,0 floodfill"), 9, 9));
    }

    @Test
    void aTextStaysTextAndLooksAsAnnotateWritesIt() {
        String text = "a' color 0,0 reset '\\";
        Image image = drawn(new Drawing().text(2, 20, text));
        assertEquals("....", row(image, 0, 4));
        Image annotated = Calls.apply(BLANK, "Annotate", "text", Literal.protect(text), "x", 2, "y", 20);
        assertEquals(0, Pictures.distance(annotated, image), 0.5);
    }

    @Test
    void theBuilderJoinsSegmentsAndTracksSettings() {
        Drawing drawing = new Drawing().strokeWidth(2).push().strokeWidth(3.5);
        assertEquals(Optional.of("3.5"), drawing.get("stroke-width"));
        assertEquals(Optional.of("2"), drawing.pop().get("stroke-width"));
        drawing.comment("a\ncolor 0,0 reset")
                .dashes()
                .moveTo(1, 1)
                .relative(true)
                .horizontalTo(3)
                .verticalTo(8);
        assertEquals(".####.", row(drawn(drawing.horizontalTo(-3).closePath()), 5, 6));
    }

    @Test
    void aDefinitionThatUsesItselfIsRefused() {
        String loop = "push pattern p 0,0 4,4 fill url(#p) point 0,0 pop pattern fill url(#p) point 1,1";
        Exception e = assertThrows(MagickException.class, () -> Calls.apply(BLANK, "Draw", "primitive", loop));
        assertTrue(e.getMessage().contains("use themselves"));
    }

    @Test
    void anMvgFileHasTheSizeOfItsViewboxAndMayHoldItsImages(@TempDir Path folder) throws IOException {
        byte[] red = "P3 1 1 255 255 0 0\n".getBytes(StandardCharsets.US_ASCII);
        Path odd = Files.write(folder.resolve("it's [1].ppm"), red);
        Drawing drawing = new Drawing().viewbox(0, 0, 6, 2);
        drawing.image(Compose.OVER, 1, 0, 0, 0, red).image(Compose.OVER, 3, 0, 2, 2, odd);
        Path file = folder.resolve("a.mvg");
        Files.writeString(file, drawing.toString().replace("\n", "\r\n"), StandardCharsets.UTF_16);
        Image image = new Loader(Attributes.NONE).load(file).get(0);
        assertEquals(new Size(6, 2), image.size());
        assertEquals(".r.rr.", row(image, 0, 6));
    }

    @Test
    void aFileThatIncludesItselfIsRefused(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.mvg");
        Files.writeString(
                file,
                new Drawing()
                        .viewbox(0, 0, 4, 4)
                        .image(Compose.OVER, 0, 0, 0, 0, file)
                        .toString());
        Exception e = assertThrows(MagickException.class, () -> new Loader(Attributes.NONE).load(file));
        assertTrue(e.getMessage().contains("nesting-limit"));
    }
}
