package org.polymagick.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

class MarginsTest {
    @ParameterizedTest
    @CsvSource({"10, 10x10", "10x, 10x0", "x10, 0x10", "10x4, 10x4", "10%, 7x6", "10x20%, 7x11"})
    void marginsAreThoseOfPerlMagicksBorder(String geometry, String margins) {
        Geometry reread = Geometry.parse(Geometry.parse(geometry).toString());
        assertEquals(margins, Strips.margins(reread, new Size(73, 55)).toString());
    }

    @ParameterizedTest
    @CsvSource({"20, 20, 20", "20x, 20, 0", "x-5.5, 0, -5.5", "-20x30, -20, 30"})
    void aSlantHasSignedAngles(String text, double x, double y) {
        assertEquals(new Slant(x, y), Slant.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "steep", "20x10+5"})
    void otherTextIsNoSlant(String text) {
        assertThrows(IllegalArgumentException.class, () -> Slant.parse(text));
    }
}
