package org.polymagick.internal.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Orientation;

class ExifTest {
    private static final Image DOT = Pictures.waves(Pictures.rgb(3, 2));

    @ParameterizedTest
    @EnumSource(names = {"TOP_RIGHT", "RIGHT_TOP", "LEFT_BOTTOM"})
    void anOrientationGetsABlockOfItsOwn(Orientation orientation) {
        byte[] block = Exif.blockFor(DOT.with(Keys.ORIENTATION, orientation));
        assertEquals(orientation, Exif.attach(DOT, block).get(Keys.ORIENTATION));
    }

    @Test
    void sizesAreBroughtUpToDateAndOtherFieldsStayInPlace() {
        // Little-endian: the first directory points to a second at 26, which holds the width as a SHORT.
        ByteBuffer tiff = ByteBuffer.allocate(44)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {'I', 'I', 42, 0})
                .putInt(8);
        tiff.putShort((short) 1)
                .putShort((short) 0x8769)
                .putShort((short) 4)
                .putInt(1)
                .putInt(26)
                .putInt(0);
        tiff.putShort((short) 1)
                .putShort((short) 0xA002)
                .putShort((short) 3)
                .putInt(1)
                .putInt(999)
                .putInt(0);
        byte[] block = Exif.blockFor(Exif.attach(DOT, tiff.array()).with(Keys.ORIENTATION, Orientation.RIGHT_TOP));
        assertEquals(3, block[36]);
        assertEquals(Orientation.RIGHT_TOP, Exif.attach(DOT, block).get(Keys.ORIENTATION));
    }

    @Test
    void aDamagedBlockStillTakesAnOrientation() {
        Random random = new Random(3);
        byte[] good = Exif.blockFor(DOT.with(Keys.ORIENTATION, Orientation.RIGHT_TOP));
        for (int i = 0; i < 2000; i++) {
            byte[] bad = Arrays.copyOf(good, 1 + random.nextInt(good.length));
            bad[random.nextInt(bad.length)] = (byte) random.nextInt();
            byte[] written = Exif.blockFor(Exif.attach(DOT, bad).with(Keys.ORIENTATION, Orientation.LEFT_TOP));
            assertEquals(Orientation.LEFT_TOP, Exif.attach(DOT, written).get(Keys.ORIENTATION));
        }
    }
}
