package org.polymagick.internal.operator.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.operator.Operation;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;
import org.polymagick.value.Size;
import org.polymagick.value.Status;

class AnimationTest {
    private static final Image FIRST = Pictures.of(Pictures.rgb(20, 16), (x, y, c) -> x == 4 && y == 5 ? 0 : 1)
            .with(Keys.DELAY, 10);
    private static final List<Image> PATCHED = List.of(
            FIRST,
            Pictures.noise(Pictures.rgb(4, 3), 1).with(Keys.PAGE, new Region(20, 16, 13, 9)),
            Pictures.of(Pictures.rgba(20, 16), (x, y, c) -> x == 8 && y == 2 && c > 1 ? 1 : 0));

    static Stream<Operation> operators() {
        return Stream.of(
                new Crop(Geometry.parse("50%"), null, null, null, null, null, Gravity.CENTER),
                new Extent(null, 30, 12, null, null, null, Color.parse("red"), Gravity.CENTER),
                new Border(null, 2, 2, null, null),
                new Shave(null, 3, 3),
                new Roll(null, 5, 9),
                new Rotate(20, null),
                new Rotate(90, null),
                new Flop(),
                new Transverse(),
                new Trim(null));
    }

    @ParameterizedTest
    @MethodSource("operators")
    void patchesPlayAsWholeFramesDo(Operation operator) {
        List<Image> expected = Coalescence.of(operator.apply(Coalescence.of(PATCHED)));
        List<Image> played = new ArrayList<>();
        Status status = Pictures.warnings(() -> played.addAll(Coalescence.of(operator.apply(PATCHED))));
        assertEquals(0, status.code());
        for (int i = 0; i < PATCHED.size(); i++) {
            assertEquals(0, Pictures.distance(Layouts.withAlpha(expected.get(i)), Layouts.withAlpha(played.get(i))));
        }
    }

    @Test
    void trimKeepsWhatAnyFrameShows() {
        for (Image frame : new Trim(null).apply(PATCHED)) {
            assertEquals(new Region(13, 10, 4, 2), frame.place());
        }
    }

    @Test
    void tilesAreNotAnAnimation() {
        List<Image> tiles =
                new CropToTiles(Geometry.parse("2x2@"), null).apply(List.of(Pictures.waves(Pictures.rgb(20, 16))));
        assertEquals(new Size(8, 6), new Shave(null, 1, 1).apply(tiles).get(3).size());
    }
}
