package org.polymagick.internal.operator.mask;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.mask.WriteMask;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Size;

class ClipTest {
    /** An 8x8 image with a path "left" around its left half. */
    private static Image withPath() {
        ByteBuffer block = ByteBuffer.allocate(16 + 5 * 26);
        block.put("8BIM".getBytes(StandardCharsets.US_ASCII)).putShort((short) 2000);
        block.put("\4left\0".getBytes(StandardCharsets.US_ASCII)).putInt(5 * 26);
        block.putShort((short) 0).putShort((short) 4).put(new byte[22]);
        for (int[] corner : new int[][] {{0, 0}, {0, 1}, {2, 1}, {2, 0}}) {
            block.putShort((short) 2);
            for (int point = 0; point < 3; point++) {
                block.putInt(corner[0] << 23).putInt(corner[1] << 23);
            }
        }
        return Paint.canvas(new Size(8, 8), Color.WHITE).withProfile(Profiles.PHOTOSHOP, block.array());
    }

    @ParameterizedTest
    @CsvSource({"#1, true, 255", "left, false, 0"})
    void theMaskIsWhiteWhereChangesMayGo(String id, boolean inside, int left) {
        Image mask = Calls.apply(withPath(), "Clip", "id", id, "inside", inside).get(WriteMask.MASK);
        assertEquals(left, Pictures.pixel(mask, 3, 7)[0]);
        assertEquals(255 - left, Pictures.pixel(mask, 4, 0)[0]);
    }

    @Test
    void aWrongNameGetsTheRightOnes() {
        assertTrue(Calls.refusal(withPath(), "Clip", "id", "#2").contains("it has left"));
    }

    @Test
    void anImageWithoutPathsGivesAWarning() {
        Image plain = Paint.canvas(new Size(2, 2), Color.WHITE);
        assertEquals(310, Pictures.warnings(() -> Calls.apply(plain, "Clip")).code());
    }
}
