package org.polymagick.internal.codec.imageio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.twelvemonkeys.imageio.plugins.sgi.SGIImageReaderSpi;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.testing.Pictures;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

class LibraryFileTest {
    /** An uncompressed grey SGI file of two columns, whose rows run upwards. */
    private static byte[] sgi(int bytes, int height, int... samples) {
        ByteBuffer file = ByteBuffer.allocate(512 + bytes * samples.length);
        file.putShort((short) 474).put((byte) 0).put((byte) bytes).putShort((short) 2);
        file.putShort((short) 2).putShort((short) height).putShort((short) 1).position(512);
        for (int sample : samples) {
            if (bytes == 2) {
                file.put((byte) (sample >> 8));
            }
            file.put((byte) sample);
        }
        return file.array();
    }

    private static Image read(byte[] file) {
        return new LibraryFile("SGI", ByteBuffer.wrap(file), new SGIImageReaderSpi()).frame(0);
    }

    @Test
    void greyKeepsItsTone() {
        assertArrayEquals(new int[] {50, 128}, Pictures.bytes(read(sgi(1, 1, 50, 128))));
    }

    @Test
    void sixteenBitsSurvive() {
        Image image = read(sgi(2, 1, 1, 40_001));
        assertEquals(16, image.get(Keys.DEPTH));
        assertArrayEquals(new float[] {Samples.ofShort(1), Samples.ofShort(40_001)}, Pictures.samples(image));
    }

    @Test
    void aCutOffFileKeepsItsRows() {
        Image image = read(sgi(1, 2, 50, 128));
        Status status = Pictures.warnings(() -> assertArrayEquals(new int[] {0, 0, 50, 128}, Pictures.bytes(image)));
        assertEquals("the SGI file is truncated", status.message());
    }

    @Test
    void theLibrarysExceptionBecomesError425() {
        assertEquals(
                425,
                assertThrows(MagickException.class, () -> read(new byte[600]))
                        .status()
                        .code());
    }

    @Test
    void limitsComeBeforeAllocation() {
        Job job = new Job(new Limits(100, 1000, 1000), 1);
        assertEquals(
                400,
                assertThrows(MagickException.class, () -> job.run(() -> read(sgi(1, 30_000, 0, 0))))
                        .status()
                        .code());
    }
}
