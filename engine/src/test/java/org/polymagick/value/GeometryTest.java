package org.polymagick.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest {
    @ParameterizedTest
    @CsvSource({
        "100x100, 100x50",
        "100x100!, 100x100",
        "100x100^, 200x100",
        "50, 50x25",
        "x50, 100x50",
        "0x50, 100x50",
        "50%, 200x100",
        "50x25%, 200x50",
        "50%x25%, 200x50",
        "20000@, 200x100",
        "800x800>, 400x200",
        "100x100>, 100x50",
        "100x100<, 400x200",
        "800x800<, 800x400",
        "1:1, 200x200",
        "1:1^, 400x400",
        "0.01%, 1x1",
        "' 100 x 100 ', 100x50",
        "Letter, 612x306"
    })
    void fitsA400By200Image(String geometry, String size) {
        assertEquals(size, Geometry.parse(geometry).fit(new Size(400, 200)).toString());
    }

    @ParameterizedTest
    @CsvSource({
        "30x20+2+3, NORTH_WEST, 30x20+2+3",
        "30x20+2+3, CENTER, 30x20+37+43",
        "30x20+2+3, SOUTH_EAST, 30x20+68+77",
        "50%+0+0, EAST, 50x50+50+25",
        "10x10+-5+-5, NORTH_WEST, 10x10-5-5"
    })
    void placesARegionByGravity(String geometry, Gravity gravity, String region) {
        assertEquals(
                region,
                Geometry.parse(geometry).region(new Size(100, 100), gravity).toString());
    }

    @ParameterizedTest
    @CsvSource({"A4, 595x842", "a3+10+20, 842x1191+10+20", "B5, 516x729", "Legal>, 612x1008>"})
    void knowsPageSizesInPoints(String name, String geometry) {
        assertEquals(geometry, Geometry.parse(name).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "big", "10x10x10", "10 10", "1e999", "4:0", "10x10+", "%"})
    void refusesWhatIsNoGeometry(String text) {
        assertThrows(IllegalArgumentException.class, () -> Geometry.parse(text));
    }

    @Property(seed = "1", tries = 2000)
    void whateverParsesPrintsBackAndFitsAtLeastOnePixel(
            @ForAll @Chars({'0', '1', '9', '.', 'x', '+', '-', '%', '!', '>', '^', '@', ':'}) @StringLength(max = 7)
                    String text,
            @ForAll @IntRange(min = 1, max = 10_000) int width) {
        Geometry geometry;
        try {
            geometry = Geometry.parse(text);
        } catch (IllegalArgumentException e) {
            assertTrue(e.getMessage().contains(text));
            return;
        }
        assertEquals(geometry, Geometry.parse(geometry.toString()));
        Size size = geometry.fit(new Size(width, 1));
        assertTrue(size.width() >= 1 && size.height() >= 1);
    }
}
