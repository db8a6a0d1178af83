package org.polymagick.internal.operator.color;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Interpolation;

class LookUpTest {
    private final Image grays = Pictures.ofBytes(Pictures.gray(3, 1), 0, 51, 255);
    private final Image redToBlue = Pictures.ofBytes(Pictures.rgba(1, 2), 255, 0, 0, 255, 0, 0, 255, 0);

    @Test
    void aGradientColoursAGreyPicture() {
        Image opaque = Layouts.withoutAlpha(redToBlue);
        assertArrayEquals(
                new int[] {255, 0, 0, 204, 0, 51, 0, 0, 255},
                Pictures.bytes(new Clut(opaque, null, Channels.DEFAULT).apply(grays)));
        assertArrayEquals(
                new int[] {255, 0, 0, 255, 0, 0, 0, 0, 255},
                Pictures.bytes(new Clut(opaque, Interpolation.INTEGER, Channels.DEFAULT).apply(grays)));
    }

    @Test
    void intensityStandsInForAMissingAlpha() {
        Channels alpha = Channels.parse("Alpha");
        assertEquals(204, Pictures.pixel(new Clut(redToBlue, null, alpha).apply(grays), 1, 0)[3]);
        Image falling = Pictures.ofBytes(Pictures.gray(2, 1), 255, 0);
        assertArrayEquals(
                new int[] {255, 0, 0, 0, 0, 0, 255, 255},
                Pictures.bytes(new Clut(falling, null, alpha).apply(redToBlue)));
    }

    @Test
    void aHaldTableIsInterpolatedBetweenItsPoints() {
        // Each channel of the table holds the next one's coordinate.
        Image rotating = Pictures.of(Pictures.rgb(8, 8), (x, y, c) -> (((8 * y + x) >> (2 * ((c + 1) % 3))) & 3) / 3.0);
        Image colors = Pictures.ofBytes(Pictures.rgb(2, 1), 10, 130, 255, 255, 0, 77);
        assertArrayEquals(
                new int[] {130, 255, 10, 0, 77, 255},
                Pictures.bytes(new HaldClut(rotating, Channels.DEFAULT).apply(colors)));
        assertArrayEquals(
                new int[] {130, 130, 255, 0, 0, 77},
                Pictures.bytes(new HaldClut(rotating, Channels.parse("R")).apply(colors)));
        assertThrows(IllegalArgumentException.class, () -> new HaldClut(grays, Channels.DEFAULT).apply(colors));
    }

    @Test
    void cyclingMovesAlongTheColourMapAndRound() {
        Image mapped = grays.with(Keys.COLORMAP, List.of(Color.WHITE, Color.parse("#333"), Color.BLACK));
        assertArrayEquals(new int[] {255, 0, 51}, Pictures.bytes(new CycleColormap(1).apply(mapped)));
        assertArrayEquals(new int[] {255, 0, 51}, Pictures.bytes(new CycleColormap(-1).apply(grays)));
    }
}
