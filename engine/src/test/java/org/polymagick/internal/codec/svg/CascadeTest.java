package org.polymagick.internal.codec.svg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Documents;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Status;

class CascadeTest {
    private static byte[] styled(String sheet, String attributes) {
        return Documents.svg(
                "width='4' height='4'",
                "<style>" + sheet + "</style><g id='top'><g class='a b'><path/><rect width='4' height='4' data-k='one' "
                        + attributes + "/></g></g>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "#top rect { fill: red } | fill='blue'",
                "g.b > path + rect, nothing { fill: red } | fill='blue'",
                "#top > rect, rect:hover, rect:first-child, .a.c rect { fill: blue } | fill='red'",
                "[data-k^='on'] { fill: red } g g rect { fill: blue } | fill='blue'",
                "rect { fill: blue } /* } */ rect { fill: red } | fill='blue'",
                "#top rect { fill: blue } | style='fill: red'",
                "* { fill: red !important } | style='fill: blue'",
                "@media screen { rect { fill: red } } @media print { rect { fill: blue } } | fill='blue'",
                "@font-face { src: url(data:a;b) } :root { --Ink: red } | fill='var(--Ink, blue)'",
                ".a { color: hsl(360deg 100% 50%) } | style='fill: var(--none, currentColor)'"
            })
    void theRuleThatCssSaysWins(String sheet, String attributes) {
        Status status = Pictures.warnings(() ->
                assertArrayEquals(new int[] {255, 0, 0}, Pictures.pixel(Blobs.first(styled(sheet, attributes)), 2, 2)));
        assertEquals("", status.message());
    }

    @Test
    void theCurrentColourStartsBlack() {
        assertArrayEquals(new int[3], Pictures.pixel(Blobs.first(styled("", "fill='currentColor'")), 2, 2));
    }

    @Test
    void theFontShorthandIsSpeltOut() {
        assertEquals(
                Map.of(
                        "font-style",
                        "italic",
                        "font-weight",
                        "700",
                        "font-size",
                        "12.5px",
                        "font-family",
                        "'A B', serif"),
                CssValues.font("italic 700 12.5px/1.2 'A B', serif"));
    }

    @Test
    void aSelectorThatIsNotUnderstoodIsNamed() {
        Status status = Pictures.warnings(() -> Blobs.first(styled("rect:nth-child(2) { fill: red }", "")));
        assertEquals(320, status.code());
        assertTrue(status.message().contains("nth-child"), status.message());
    }

    @Test
    void variablesThatDoubleAreBounded() {
        String doubling = "--v: var(--v) var(--v);".repeat(40);
        assertEquals(
                400,
                Blobs.refusal(styled("rect { --v: x; " + doubling + " }", "")).code());
    }

    @Property(seed = "5", tries = 200)
    void aSpoiltSheetGivesAPictureOrAStatus(@ForAll long seed) {
        String sheet = "@media all{g>[a='b'],.a ~ *{--c:hsl(1,2%,3%);fill:var(--c)!important;font:bold 2px x}}";
        Mutations.assertSurvives(new SvgDecoder(), Mutations.of(styled(sheet, ""), seed));
    }
}
