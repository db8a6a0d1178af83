package org.polymagick.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.value.Level;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0x2 | 0 2 _ _ _", "2, 1 | 2 1 _ _ _", "x2 | _ 2 _ _ _", "0x2+1.5+.02 | 0 2 1.5 0.02 _",
                        "5x5+15% | 5 5 15 _ _",
                "10%,90%,1.6 | 10 90 1.6 _ _", "-10x-20 | -10 -20 _ _ _", "5+3 | 5 _ 3 _ _", "+1-2 | _ _ 1 -2 _",
                        "-7 | -7 _ _ _ _",
                "1 2 3 4 5e1 | 1 2 3 4 50", "1x2+-3 | 1 2 -3 _ _", "1/2/3 | 1 2 3 _ _"
            })
    void eachNumberFindsItsPlace(String text, String places) {
        Numbers numbers = Numbers.parse(text);
        assertArrayEquals(
                Stream.of(places.replace("_", "NaN").split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                IntStream.range(0, 5)
                        .mapToDouble(place -> numbers.get(place, Double.NaN))
                        .toArray());
    }

    @Test
    void aPercentSignMakesEveryLevelAShare() {
        Numbers numbers = Numbers.parse("10,90%");
        assertFalse(numbers.isPercent(0));
        assertEquals(new Level(0.1), numbers.level(0, new Level(0)));
        assertEquals(new Level(1), Numbers.parse("65535").level(0, new Level(0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "soft", "1,2,3,4,5,6", "1.2.3", "1e999", "2x+", "NaN"})
    void nonsenseIsRefusedByName(String text) {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Numbers.parse(text))
                .getMessage()
                .contains("'" + text + "'"));
    }

    @Property(seed = "1", tries = 500)
    void anyTextIsReadBackOrRefused(
            @ForAll @StringLength(max = 12) @Chars({'1', '0', '.', 'x', ',', '+', '-', '%', ' ', 'e'}) String text) {
        try {
            assertEquals(Numbers.parse(text), Numbers.parse(Numbers.parse(text).toString()));
        } catch (IllegalArgumentException e) {
            assertTrue(e.getMessage().contains("is not numbers"), e.getMessage());
        }
    }
}
