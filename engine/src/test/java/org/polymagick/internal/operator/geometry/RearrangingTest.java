package org.polymagick.internal.operator.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Orientation;

class RearrangingTest {
    private static final Image SIX = Pictures.ofBytes(Pictures.gray(3, 2), 1, 2, 3, 4, 5, 6);

    private static Geometry at(String text) {
        return Geometry.parse(text);
    }

    private static void check(String rows, Image image) {
        String digits =
                Arrays.stream(Pictures.bytes(image)).mapToObj(Integer::toString).collect(Collectors.joining());
        assertEquals(
                rows, digits.replaceAll("(.{" + image.width() + "})", "$1 ").strip());
    }

    @Test
    void mirrorsAndQuarterTurnsMovePixels() {
        check("456 123", new Flip().apply(SIX));
        check("321 654", new Flop().apply(SIX));
        check("14 25 36", new Transpose().apply(SIX));
        check("63 52 41", new Transverse().apply(SIX));
        check("41 52 63", new Rotate(450, null).apply(SIX));
        check("36 25 14", new Rotate(-90, null).apply(SIX));
    }

    @Test
    void autoOrientTurnsOnlyOnce() {
        Image sideways = SIX.with(Keys.ORIENTATION, Orientation.RIGHT_TOP);
        check("41 52 63", new AutoOrient().apply(new AutoOrient().apply(sideways)));
    }

    @Test
    void rollWrapsAround() {
        check("312 645", new Roll(null, 7, null).apply(SIX));
        check("564 231", new Roll(at("-1-1"), null, null).apply(SIX));
        check("456 123", new Roll(at("+0+50%"), null, null).apply(SIX));
        assertThrows(IllegalArgumentException.class, () -> new Roll(at("2x1"), null, null).apply(SIX));
    }

    @Test
    void chopClosesTheGap() {
        check("13 46", new Chop(at("1x0+1+0"), null, null, null, null, null).apply(SIX));
        check("12", new Chop(at("1x1"), null, null, null, null, Gravity.SOUTH_EAST).apply(SIX));
        assertEquals(
                310,
                Pictures.warnings(() -> new Chop(null, 3, null, null, null, null).apply(SIX))
                        .code());
        assertEquals(
                310,
                Pictures.warnings(() -> new Chop(null, 1, 1, 9, 9, null).apply(SIX))
                        .code());
    }

    @Test
    void spliceOpensASeam() {
        check(
                "10023 00000 40056",
                new Splice(at("2x1+1+1"), null, null, null, null, null, Color.BLACK, null).apply(SIX));
        check("123 456 000", new Splice(null, null, 1, null, null, null, Color.BLACK, Gravity.SOUTH).apply(SIX));
        assertThrows(IllegalArgumentException.class, () -> new Splice(null, 1, 1, 4, 0, null, null, null).apply(SIX));
    }

    @Test
    void chopUndoesSpliceInBands() {
        Image image = Pictures.noise(Pictures.rgba(200, 700), 5);
        Image opened = new Splice(at("9x250+30+200"), null, null, null, null, null, null, null).apply(image);
        Image closed = new Chop(at("9x250+30+200"), null, null, null, null, null).apply(opened);
        assertEquals(0, new Job(Limits.DEFAULT, 3).run(() -> Pictures.distance(image, closed)));
    }

    @Test
    void extentCutsAndExtends() {
        check(
                "01230 04560 00000",
                new Extent(at("5x3"), null, null, null, null, null, Color.BLACK, Gravity.CENTER).apply(SIX));
        check("560", new Extent(null, 3, 1, 1, 1, null, Color.BLACK, null).apply(SIX));
    }

    @Test
    void shaveLeavesTheMiddleOrWarns() {
        check("2 5", new Shave(at("1x"), null, null).apply(SIX));
        assertEquals(
                310,
                Pictures.warnings(() -> new Shave(at("1"), null, null).apply(SIX))
                        .code());
    }

    @Test
    void copyPixelsReplacesARectangleThatFits() {
        check("123 236", new CopyPixels(SIX, at("2x1+1+0"), null, null, null, null, null, null, 0, 1).apply(SIX));
        CopyPixels outside = new CopyPixels(SIX, null, null, null, null, null, null, at("+1+0"), null, null);
        assertThrows(IllegalArgumentException.class, () -> outside.apply(SIX));
    }
}
