package org.polymagick.internal.codec.jpeg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Density;
import org.polymagick.value.Orientation;
import org.polymagick.value.Status;
import org.polymagick.value.Units;

class JpegMetadataTest {
    private static final Image PLAIN = Pictures.waves(Pictures.rgb(8, 8));
    private static final byte[] FILE = Jpegs.write(PLAIN);

    /** Orientation 6, and 180 by 360 pixels in an inch. */
    private static final byte[] EXIF = Jpegs.hex("4D4D002A 00000008 0004 0112 0003 00000001 00060000"
            + "011A 0005 00000001 0000003E 011B 0005 00000001 00000046 0128 0003 00000001 00020000 00000000"
            + "000000B4 00000001 000002D0 00000002");

    private static byte[] noise(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return bytes;
    }

    private static Image readWith(byte[]... segments) {
        return Jpegs.read(Jpegs.spliced(FILE, 2, 2, segments));
    }

    @Test
    void carriesBlocksThatNeedSeveralSegments() {
        String comment = "gr\u00fc\u00df ".repeat(20_000);
        Image image = PLAIN.withProfile(Profiles.ICC, noise(140_000))
                .withProfile(Profiles.PHOTOSHOP, noise(70_000))
                .withProfile(Profiles.XMP, noise(65_504))
                .withProperty("comment", comment);
        Image read = Jpegs.read(Jpegs.write(image));
        for (String name : List.of(Profiles.ICC, Profiles.PHOTOSHOP, Profiles.XMP)) {
            assertArrayEquals(image.profile(name), read.profile(name), name);
        }
        assertEquals(comment, read.property("comment"));
    }

    @Test
    void findsACommentAfterAScanThatIsTooLongToBeWalked() {
        byte[] file = Jpegs.write(Pictures.noise(Pictures.rgb(400, 400), 1));
        assertTrue(file.length > 100_000);
        byte[] comment = Jpegs.segment(0xFE, "late", new byte[0]);
        assertEquals(
                "late",
                Jpegs.read(Jpegs.spliced(file, file.length - 2, file.length - 2, comment))
                        .property("comment"));
        assertEquals(
                325,
                Pictures.warnings(() -> Jpegs.read(Arrays.copyOf(file, file.length - 9)))
                        .code());
    }

    @Test
    void joinsThePartsOfAProfileByTheirNumbersAndWarnsIfOneIsMissing() {
        byte[] first = Jpegs.segment(0xE2, "ICC_PROFILE\0\1\2", Jpegs.hex("AA"));
        byte[] second = Jpegs.segment(0xE2, "ICC_PROFILE\0\2\2", Jpegs.hex("BB"));
        assertArrayEquals(Jpegs.hex("AABB"), readWith(second, first).profile(Profiles.ICC));
        assertEquals(
                325,
                Pictures.warnings(() -> assertNull(readWith(second).profile(Profiles.ICC)))
                        .code());
    }

    @Test
    void readsTheOrientationAndDensityOfExifAndLeavesTheBlockAsItWas() {
        Image image = readWith(Jpegs.segment(0xE1, "Exif\0\0", EXIF));
        assertEquals(Orientation.RIGHT_TOP, image.get(Keys.ORIENTATION));
        assertEquals(new Density(180, 360), image.get(Keys.DENSITY));
        assertEquals(Units.PIXELS_PER_INCH, image.get(Keys.UNITS));
        assertArrayEquals(EXIF, Jpegs.read(Jpegs.write(image)).profile(Profiles.EXIF));
    }

    @Test
    void writesANewDensityInEveryPlaceThatHasOne() {
        String resources = "3842494D 0404 02616200 00000001 0700 3842494D 03ED 0000 00000010";
        Image image = Exif.attach(PLAIN, EXIF)
                .withProfile(Profiles.PHOTOSHOP, Jpegs.hex(resources + "00480000 00010001 00480000 00010001"))
                .with(Keys.DENSITY, new Density(100, 50))
                .with(Keys.UNITS, Units.PIXELS_PER_CENTIMETER);
        byte[] file = Jpegs.write(image);
        for (Image read : List.of(Jpegs.read(file), Jpegs.read(Jpegs.replacing(file, 0xE1)))) {
            assertEquals(new Density(100, 50), read.get(Keys.DENSITY));
            assertEquals(Units.PIXELS_PER_CENTIMETER, read.get(Keys.UNITS));
            assertArrayEquals(
                    Jpegs.hex(resources + "00FE0000 00010001 007F0000 00010001"), read.profile(Profiles.PHOTOSHOP));
        }
    }

    @Test
    void statesNoDensityThatItWasNotGiven() {
        assertNull(Jpegs.read(FILE).find(Keys.DENSITY));
    }

    @Test
    void leavesOutBlocksThatCannotFitWithAWarningButKeepsTheOrientation() {
        Image image = Exif.attach(PLAIN, Arrays.copyOf(EXIF, 70_000)).withProfile(Profiles.XMP, noise(65_505));
        Status status = Pictures.warnings(() -> {
            Image read = Jpegs.read(Jpegs.write(image));
            assertEquals(Orientation.RIGHT_TOP, read.get(Keys.ORIENTATION));
            assertNull(read.profile(Profiles.XMP));
            assertArrayEquals(Pictures.bytes(Jpegs.read(FILE)), Pictures.bytes(read));
        });
        assertEquals(300, status.code());
        assertTrue(status.message().contains("EXIF") && status.message().contains("XMP"), status.message());
    }

    @Test
    void readsALatin1CommentWithoutItsClosingZero() {
        assertEquals(
                "caf\u00e9",
                readWith(Jpegs.segment(0xFE, "caf\u00e9\0", new byte[0])).property("comment"));
    }
}
