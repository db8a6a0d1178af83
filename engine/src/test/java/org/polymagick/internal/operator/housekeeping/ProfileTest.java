package org.polymagick.internal.operator.housekeeping;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polymagick.Magick;
import org.polymagick.value.Status;

class ProfileTest {
    private static final byte[] LINEAR =
            ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    private static final byte[] XMP = "<x:xmpmeta xmlns:x='adobe:ns:meta/'/>".getBytes(StandardCharsets.UTF_8);
    private static final byte[] IPTC = {0x1C, 2, 5, 0, 2, 'h', 'i'};

    /** One entry: orientation 6. */
    private static final byte[] EXIF = HexFormat.of().parseHex("4d4d002a00000008000101120003000000010006000000000000");

    private final Magick image = new Magick(Map.of("size", "4x2")).read("xc:#373737");

    private Status profile(String name, Object profile) {
        return (Status) image.invoke("Profile", Map.of("name", name, "profile", profile));
    }

    private void addAll() {
        for (byte[] block : List.of(LINEAR, XMP, IPTC, EXIF)) {
            assertEquals(0, profile("*", block).code());
        }
    }

    @Test
    void aFileIsKnownByItsContent(@TempDir Path folder) throws IOException {
        image.invoke("profile", Files.write(folder.resolve("a b[1].dat"), LINEAR));
        image.invoke("profile", "iptc:" + Files.write(folder.resolve("caption"), IPTC));
        assertArrayEquals(LINEAR, (byte[]) image.get("icc"));
        assertArrayEquals(IPTC, (byte[]) image.get("iptc"));
        assertEquals(435, ((Status) image.invoke("Profile", folder.resolve("missing.icc"))).code());
    }

    @Test
    void blocksSurviveAJpeg() {
        addAll();
        Magick read =
                new Magick().blobToImage(image.imageToBlob("magick", "JPEG").get(0));
        assertArrayEquals(LINEAR, (byte[]) read.get("icc"));
        assertArrayEquals(XMP, (byte[]) read.get("xmp"));
        assertArrayEquals(IPTC, (byte[]) read.get("iptc"));
        assertNotNull(read.get("exif"));
        assertEquals("RightTop", read.get("orientation"));
    }

    @Test
    void removingEverythingLeavesThePictureAsItWasSeen() {
        addAll();
        profile("*", "");
        assertEquals(List.of(2, 4), image.get("columns", "rows"));
        assertEquals(128, image.imageToBlob("magick", "GRAY", "depth", 8).get(0)[0] & 0xFF);
        assertEquals(Collections.nCopies(5, null), image.get("icc", "exif", "xmp", "iptc", "8bim"));
    }

    @Test
    void aListSparesWhatItNegates() {
        addAll();
        profile("!ICM, !iptc, *", "");
        assertArrayEquals(LINEAR, (byte[]) image.get("icc"));
        assertArrayEquals(IPTC, (byte[]) image.get("iptc"));
        assertNull(image.get("xmp"));
        profile("ip?c", "");
        assertNull(image.get("8bim"));
    }

    @Test
    void theIntentBecomesTheImages() {
        image.invoke(
                "profile", Map.of("profile", LINEAR, "rendering-intent", "Relative", "black-point-compensation", true));
        assertEquals(List.of("Relative", true), image.get("rendering-intent", "black-point-compensation"));
    }

    @Test
    void aBlockOfAnotherKindOrOfNoneIsRefused() {
        assertTrue(profile("icc", XMP).message().contains("xmp data, not icc"));
        assertEquals(410, profile("*", new byte[] {1, 2, 3}).code());
        assertEquals(410, ((Status) image.invoke("Profile", "icc")).code());
    }
}
