package org.polymagick.value;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColorTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Tomato | #ff6347",
                "light grey | #d3d3d3",
                "#f00 | #ff0000",
                "#f008 | #ff000088",
                "#ffff00000000 | #ff0000",
                "transparent | #00000000",
                "rgb(255, 99, 71) | #ff6347",
                "rgb(100%,20%,0%) | #ff3300",
                "rgba(0,0,255,0.2) | #0000ff33",
                "rgb(0 0 255 / 20%) | #0000ff33",
                "hsl(120,100%,50%) | #00ff00",
                "hsl(-120deg,100%,60%) | #3333ff",
                "hsb(60,100%,40%) | #666600",
                "hwb(0,20%,20%) | #cc3333",
                "gray(20%) | #333333",
                "65535,0,13107 | #ff0033"
            })
    void readsEachForm(String text, String hex) {
        assertEquals(Color.parse(hex), Color.parse(text));
    }

    @Test
    void inksGiveLightByThePlainFormula() {
        Color color = Color.parse("cmyk(0%,50%,100%,20%)");
        assertArrayEquals(new double[] {0.8, 0.4, 0}, new double[] {color.red(), color.green(), color.blue()}, 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "reddish", "#12", "#ggg", "rgb(1,2)", "rgb(a,b,c)", "lab(1,2,3"})
    void refusesWhatIsNoColour(String text) {
        assertThrows(IllegalArgumentException.class, () -> Color.parse(text));
    }

    @Property(seed = "2")
    void printsWhatItReads(
            @ForAll @DoubleRange(min = 0, max = 1) double a,
            @ForAll @DoubleRange(min = 0, max = 1) double b,
            @ForAll boolean inks) {
        Color color = (inks ? Color.cmyk(a, b, a, b) : Color.rgb(a, b, a)).withAlpha(b);
        assertEquals(color, Color.parse(color.toString()));
    }
}
