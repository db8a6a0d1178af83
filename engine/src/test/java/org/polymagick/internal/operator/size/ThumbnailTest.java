package org.polymagick.internal.operator.size;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Geometry;
import org.polymagick.value.Orientation;
import org.polymagick.value.Size;

class ThumbnailTest {
    private final Thumbnail thumbnail = new Thumbnail(Geometry.parse("10x100"), null, null);

    @Test
    void theGeometryMeansTheUprightPicture() {
        Image brightLeft = Pictures.of(Pictures.gray(80, 40), (x, y, c) -> x < 40 ? 1 : 0);
        Image result = thumbnail.apply(brightLeft.with(Keys.ORIENTATION, Orientation.RIGHT_TOP));
        assertEquals(new Size(10, 20), result.size());
        assertEquals(255, Pictures.pixel(result, 5, 2)[0]);
        assertEquals(0, Pictures.pixel(result, 5, 17)[0]);
        assertTrue(result.get(Keys.ORIENTATION).isUpright());
    }

    @Test
    void aProfileIsAppliedBeforeItIsDropped() {
        Image linear = Pictures.of(Pictures.rgb(20, 20), (x, y, c) -> 0.2)
                .withProfile(
                        Profiles.ICC,
                        ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData());
        Image result = thumbnail.apply(linear);
        assertEquals(255 * (1.055 * Math.pow(0.2, 1 / 2.4) - 0.055), Pictures.pixel(result, 5, 5)[1], 1);
        assertNull(result.profile(Profiles.ICC));
    }

    @Test
    void onlyTheTitleSurvives() {
        Image result = thumbnail.apply(Pictures.waves(Pictures.rgb(20, 20))
                .withProfile(Profiles.XMP, new byte[4])
                .withProperty("comment", "private")
                .withProperty("label", "Harbour"));
        assertEquals(Map.of("label", "Harbour"), result.get(Keys.PROPERTIES));
        assertEquals(Map.of(), result.get(Keys.PROFILES));
    }
}
