package org.polymagick.internal.operator.color;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;

class NegateTest {
    private final Image image = Pictures.ofBytes(Pictures.rgba(2, 1), 10, 20, 30, 40, 50, 50, 50, 60);

    @Test
    void alphaIsInvertedOnlyWhenNamed() {
        assertArrayEquals(
                new int[] {245, 235, 225, 40}, Pictures.pixel(new Negate(false, Channels.DEFAULT).apply(image), 0, 0));
        assertArrayEquals(
                new int[] {245, 20, 30, 215},
                Pictures.pixel(new Negate(false, Channels.parse("RA")).apply(image), 0, 0));
    }

    @Test
    void grayLeavesColouredPixelsAlone() {
        assertArrayEquals(
                new int[] {10, 20, 30, 40, 205, 205, 205, 60},
                Pictures.bytes(new Negate(true, Channels.DEFAULT).apply(image)));
        assertArrayEquals(
                new int[] {10, 20, 30, 40, 205, 50, 50, 195},
                Pictures.bytes(new Negate(true, Channels.parse("RA")).apply(image)));
    }

    @Test
    void oneChannelOfAGreyPictureMakesItColour() {
        Image grey = Pictures.ofBytes(Pictures.gray(1, 1), 5);
        assertArrayEquals(
                new int[] {5, 250, 5}, Pictures.bytes(new Negate(false, Channels.parse("Green")).apply(grey)));
    }
}
