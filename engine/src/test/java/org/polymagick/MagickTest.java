package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.operator.housekeeping.Strip;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Filter;

/** The object and its calling convention. */
class MagickTest {
    private final Magick image = Magick.open("xc:red", Map.of("size", "8x4"));

    @Test
    void typedOptionsReachTheOperator() {
        assertEquals(
                "3x7",
                image.resize(options -> options.width(3).height(7).filter(Filter.BOX))
                        .get("%wx%h"));
    }

    @Test
    void aBadValueNamesTheOperatorTheParameterAndWhatIsAccepted() {
        String message = image.Resize("2x2", Map.of("filter", "Lancos")).toString();
        assertTrue(
                message.matches(
                        "Exception 410: Resize, parameter 'filter': 'Lancos' is not one of .*; did you mean 'Lanczos'\\?"),
                message);
    }

    @Test
    void aSetThatFailsHalfWayChangesNothing() {
        assertEquals(410, image.Set("delay", 5, "quality", 101).code());
        assertEquals(0, image.get("delay"));
    }

    @Test
    void attributesAreCheckedButOwnPropertiesAreFree() {
        assertTrue(image.Set("qualty", 1).message().endsWith("did you mean 'quality'?"));
        assertEquals(410, image.Set("columns", 1).code());
        assertEquals("x", image.set("my:key", "x").get("MY:KEY"));
    }

    @Test
    void aSettingReachesLaterImagesButAFactDoesNot() {
        image.set("gravity", "South", "delay", 9).read("xc:");
        assertEquals(List.of("South", 0), image.at(1).get("gravity", "delay"));
    }

    @Test
    void writeAttributesHoldForOneCall() {
        image.imageToBlob(Map.of("magick", "jpg", "quality", 10));
        assertEquals(List.of("XC", 92), image.get("magick", "quality"));
    }

    @Test
    void aViewThatBecomesSeveralFramesDoesSoInItsList() {
        image.read("xc:", Map.of("size", "1x1")).at(0).crop("2x1@");
        assertEquals("Magick[4x4, 4x4, 1x1]", image.toString());
    }

    @Test
    void namesAndNumbersMeanTheSameInATurkishLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertEquals(
                    "4 72.5",
                    image.set("DENSITY", "72.5").mogrify("RESIZE", "50.0%", Map.of("FILTER", "TRIANGLE"))
                                    instanceof Magick m
                            ? m.get("%w %x")
                            : "");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aHugeSizeIsRefusedAtOnce() {
        assertEquals(400, image.Resize("900000x900000!").code());
    }

    @Test
    void stripTurnsThePixelsUprightOnce() {
        image.set("orientation", "RightTop", "comment", "secret").strip().autoOrient();
        assertEquals("4x8 ", image.get("%wx%h %c"));
    }

    @Test
    void droppingAProfileConvertsToSrgb() {
        byte[] linear = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        Image half =
                Pictures.of(Pictures.rgb(1, 1).computed(), (x, y, c) -> 0.5).withProfile(Profiles.ICC, linear);
        // IEC 61966-2-1: 1.055 * 0.5^(1 / 2.4) - 0.055 = 0.7354.
        assertEquals(0.7354, Pictures.samples(new Strip().apply(half))[1], 0.005);
        assertEquals(
                325,
                Pictures.warnings(() -> new Strip().apply(half.withProfile(Profiles.ICC, new byte[200])))
                        .code());
    }
}
