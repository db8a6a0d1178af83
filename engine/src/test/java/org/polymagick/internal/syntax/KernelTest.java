package org.polymagick.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelTest {
    @Test
    void aSizeAnOriginAndGapsAreRead() {
        Kernel kernel = Kernel.parse(" 3x2+2+1: 1,-,2\n nan .5 -3e0 ");
        assertEquals("3x2+2+1: 1.0,-,2.0,-,0.5,-3.0", kernel.toString());
    }

    @Test
    void aBareListIsASquareWithItsOriginInTheMiddle() {
        assertEquals(Kernel.parse("3x3+1+1: 1 2 3 4 5 6 7 8 9"), Kernel.parse("1,2,3,4,5,6,7,8,9"));
        assertEquals(Kernel.parse("2x2+0+0: 1 2 3 4"), Kernel.parse("2: 1,2,3,4"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,2,3 | 3 values",
                "3x3: 1,2 | 3x3",
                "2x1: 1,two | position 8",
                "2x1+2+0: 1,1 | origin",
                "1: - | at least one",
                "1: 1e999 | infinite",
                "wide: 1 | wide",
                "0x0: | 0x0"
            })
    void aFaultIsNamed(String text, String cause) {
        String message = assertThrows(IllegalArgumentException.class, () -> Kernel.parse(text))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Property(seed = "1", tries = 100)
    void itsTextIsReadBack(
            @ForAll @IntRange(min = 1, max = 6) int width,
            @ForAll @IntRange(min = 1, max = 6) int height,
            @ForAll long seed) {
        double[] values =
                new Random(seed).doubles((long) width * height, -1e-3, 1e-3).toArray();
        Kernel read = Kernel.parse(Kernel.of(width, height, values).toString());
        assertEquals(values[values.length - 1], read.at(width - 1, height - 1));
    }
}
