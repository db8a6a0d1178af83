package org.polymagick.internal.operator.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Pictures;

class HoughLineTest {
    @Test
    void brokenLinesAreFoundOnceAndDrawnRightAcross() {
        Image edges = Pictures.of(
                Pictures.gray(120, 100), (x, y, c) -> (x == 20 && y % 10 > 0) || (y == 30 && x % 10 > 0) ? 1 : 0);
        Image lines = Calls.apply(edges, "HoughLine", "geometry", "9x9+80");
        assertEquals(
                "viewbox 0 0 120 100\nline 20,0 20,100 # 90\nline 0,30 120,30 # 108\n", lines.property("hough:lines"));
        assertEquals(0, Pictures.pixel(lines, 20, 50)[0]);
        assertEquals(255, Pictures.pixel(lines, 21, 50)[0]);
    }
}
