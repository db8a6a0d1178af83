package org.polymagick.internal.kernel.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.value.Color;
import org.polymagick.value.Drawing;
import org.polymagick.value.MagickException;
import org.polymagick.value.Size;

class MvgParserTest {
    private static final String[] COMMANDS = {
        "line N,N N,N",
        "rectangle N,N N,N",
        "roundRectangle N,N N,N N,N",
        "circle N,N N,N",
        "ellipse N,N N,N N,N",
        "arc N,N N,N N,N",
        "bezier N,N N,N N,N N,N N,N",
        "polygon N,N N,N N,N",
        "point N,N",
        "color N,N floodfill",
        "path 'M N N A N N N 1 0 N N s N N N N T N N z l N N'",
        "alpha N,N replace",
        "scale N,N",
        "rotate N",
        "skewX N",
        "translate N,N",
        "stroke red",
        "stroke red stroke-width N",
        "stroke-dasharray N N",
        "stroke-dashoffset N",
        "stroke-linecap round",
        "stroke-antialias 0",
        "push graphic-context",
        "pop graphic-context",
        "fill url(#g)",
        "push gradient g radial N,N N,N N stop-color red 0 stop-color none 1 pop gradient",
        "viewbox N N N N",
        "push clip-path c circle N,N N,N pop clip-path clip-path c",
        "image Over N,N N,N 'dot'",
        "# remark\n",
        "'"
    };
    private static final String[] NUMBERS = {"0", "1", "3", "7.5", "12", "20", "-4", ".01", "1e9", "-1e30", "1e308"};

    private static List<Double> segments(String data) {
        List<Double> all = new ArrayList<>();
        double[] p = new double[6];
        for (PathIterator it = PathData.parse(new Cursor(data)).getPathIterator(null); !it.isDone(); it.next()) {
            all.add((double) it.currentSegment(p));
            Arrays.stream(p).forEach(all::add);
        }
        return all;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "m1 2 3 4h1v-1z l1 1 | M1,2 L4,6 L5,6 L5,5 Z L2,3",
                "M.5.5-1-2e1 | M 0.5 0.5 L -1 -20",
                "M0 0C0 1 2 3 4 4S9 9 8 8 | M0 0C0 1 2 3 4 4C6 5 9 9 8 8",
                "M0 0Q1 2 3 3T7 7t1 1 | M0 0Q1 2 3 3Q5 4 7 7Q9 10 8 8",
                "M0 0a5 5 0 0110 0 | M0 0A5,5 0 0,1 10,0",
                "M0 0A0 5 0 0 1 10 0 | M0 0L10 0"
            })
    void shorthandsMeanWhatSvgSays(String brief, String full) {
        assertEquals(segments(full), segments(brief));
    }

    @ParameterizedTest
    @CsvSource({"5 5 0 0 1, -1, 0", "5 5 0 0 0, 0, 1", "5 5 0 1 1, -9, 0", "5 5 0 1 0, 0, 9", "1 1 0 0 1, -3, 0"})
    void theFlagsChooseAmongFourArcsAndSmallRadiiGrow(String arc, double top, double bottom) {
        Rectangle2D box = Inks.bounds(PathData.parse(new Cursor("M0 0A" + arc + " 6 0")));
        assertEquals(top, box.getMinY(), 0.01);
        assertEquals(bottom, box.getMaxY(), 0.01);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "fill red~  circel 1,1 2,2 | line 2, column 3: 'circel' is not a drawing command; did you mean 'circle'?",
                "line 1,1 2 | line 1, column 11: expected a number, found the end",
                "~path 'M 1 1~L 2 x' | line 3, column 5: expected a number, found 'x'",
                "text 1,1 'open | line 1, column 10: this ' is never closed",
                "pop defs | line 1, column 5: pop defs has no push to match",
                "push clip-path a | line 1, column 17: expected pop clip-path, found the end"
            })
    void aFaultGivesItsLineAndColumn(String source, String message) {
        assertEquals(
                message,
                assertThrows(IllegalArgumentException.class, () -> Mvg.parse(source.replace('~', '\n')))
                        .getMessage());
    }

    @Test
    void nestingIsBounded() {
        Exception e = assertThrows(MagickException.class, () -> Mvg.parse("push graphic-context ".repeat(100_000)));
        assertTrue(e.getMessage().contains("nesting-limit"));
    }

    @Property(seed = "4", tries = 1500)
    void anyCommandsDrawOrAreRefusedWithTheirPlace(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 5; i++) {
            text.append(COMMANDS[random.nextInt(COMMANDS.length)]).append(' ');
        }
        String source = Pattern.compile("N").matcher(text).replaceAll(n -> NUMBERS[random.nextInt(NUMBERS.length)]);
        source = random.nextInt(5) == 0 ? source.substring(0, random.nextInt(source.length())) : source;
        Image blank = Paint.canvas(new Size(16, 16), Color.WHITE);
        try {
            Image drawn = Mvg.parse(source).drawOn(blank, new Context(Attributes.NONE), name -> blank);
            assertEquals(blank.size(), drawn.size());
        } catch (DrawingFault | MagickException e) {
            assertTrue(e.getMessage().matches("(?s)(Exception 400: )?line \\d+, column \\d+: .*"), e.getMessage());
        }
    }

    @Property(seed = "5")
    void anyQuotedTextReadsBack(@ForAll long seed) {
        StringBuilder text = new StringBuilder();
        new Random(seed).ints(8, 0, 12).forEach(i -> text.append("'\"\\n{}#; \n%é".charAt(i)));
        Cursor in = new Cursor(Drawing.quote(text.toString()));
        assertEquals(text.toString(), in.text());
        assertFalse(in.hasMore());
    }
}
