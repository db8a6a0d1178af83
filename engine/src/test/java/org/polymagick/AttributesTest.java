package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.attribute.EmbeddedTags;
import org.polymagick.internal.catalog.AttributeSpec;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.image.Profiles;
import org.polymagick.testing.Pictures;

/** {@code Set}, {@code Get}, format strings and queries. */
class AttributesTest {
    private final Magick image = Magick.open("xc:red", Map.of("size", "8x4"));

    @Test
    void everyAttributeWithoutAnArgumentCanBeReadAndSetToItsOwnValue() {
        for (AttributeSpec<?> spec : Catalog.attributes()) {
            Object value = spec.name().matches(".*[:\\]]") ? null : image.get(spec.name());
            if (value != null && spec.type() != null && !spec.name().equals("map-limit")) {
                assertEquals("", image.Set(spec.name(), value).toString(), spec.name());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "%d/%t.%e %f | a/b.c.png b.c.png",
                "%P%O %X | 20x10-1+2 -1",
                "%G %wx%h | 8x4 4x2",
                "100%% \\%w 5% | 100% %w 5%",
                "%A %[channels] | False srgb",
                "%[taint] %[area] | True 8"
            })
    void escapesStandForAttributes(String format, String text) {
        assertEquals(
                text,
                image.resize("50%")
                        .set("filename", "a/b.c.png", "page", "20x10-1+2")
                        .get(format));
    }

    @Test
    void precisionGovernsNumbersInFormatStrings() {
        assertEquals("123", image.set("density", "123.456", "precision", 3).get("%x"));
    }

    @Test
    void limitsBelongToOneObjectAndNameTheWayOut() {
        assertTrue(image.set("area-limit", "1KP").Resize("100x100").message().contains("area-limit of 1000"));
        assertEquals(400, new Magick().Read("logo:", Map.of("width-limit", 600)).code());
        assertEquals(400, Magick.open("logo:").set("time-limit", 1e-9).Sync().code());
        assertEquals("", Magick.open("logo:").Sync().toString());
    }

    @Test
    void theRegistryIsSharedAndNeedsNoImage() {
        new Magick().set("registry:site", "x");
        assertEquals("x", image.get("%[registry:site]"));
    }

    @Test
    void extractTakesAPartOfWhatIsRead() {
        assertEquals(
                "5x6+1+2", Magick.open("logo:", Map.of("extract", "5x6+1+2")).get("%wx%h%O"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "miff"})
    void gammaAndPrimariesSurvive(String format) {
        byte[] blob = image.set("gamma", 0.8, "red-primary", "0.7,0.25")
                .imageToBlob(format)
                .get(0);
        assertEquals(List.of(0.8, "0.7,0.25"), Magick.open(blob).get("gamma", "red-primary"));
    }

    @Test
    void exifFieldsFollowTheImage() {
        Magick photo = Magick.open(
                image.set("orientation", "RightTop").imageToBlob("jpg").get(0));
        assertEquals("6 ", photo.get("%[EXIF:Orientation] %[EXIF:Make]"));
        assertEquals("1", photo.autoOrient().get("exif:orientation"));
    }

    @Test
    void iptcFieldsAreJoined() {
        byte[] resource = "8BIM\4\4\0\0\0\0\0\14\34\2\31\0\1a\34\2\31\0\1b".getBytes(StandardCharsets.ISO_8859_1);
        assertEquals(
                "a;b",
                EmbeddedTags.iptc(
                        Pictures.waves(Pictures.gray(1, 1)).withProfile(Profiles.PHOTOSHOP, resource), "2:25"));
    }

    @Test
    void queriesNeedNoImage() {
        Magick none = new Magick();
        assertEquals(List.of(65535, 0, 0, 13107), none.queryColor("#ff000033"));
        assertEquals(List.of("tomato", "#123456"), none.queryColorname("rgb(255,99,71)", "#123456"));
        assertEquals(
                List.of(true, true, false, true, true), none.queryFormat("gif").subList(0, 5));
        assertEquals("image/jpeg", none.magickToMime("JPG"));
        assertTrue(none.queryOption("Filter").contains("Lanczos"));
    }
}
