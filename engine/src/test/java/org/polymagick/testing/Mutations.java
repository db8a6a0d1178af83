package org.polymagick.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.value.MagickException;

/** Spoils files as storage and transfer do, for the property that a decoder survives anything. */
public final class Mutations {
    private Mutations() {}

    /** The file with a few bytes changed, and sometimes cut short. */
    public static byte[] of(byte[] file, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] spoilt = Arrays.copyOf(file, random.nextInt(3) == 0 ? 1 + random.nextInt(file.length) : file.length);
        for (int changes = random.nextInt(4); changes > 0; changes--) {
            spoilt[random.nextInt(spoilt.length)] = (byte) random.nextInt(256);
        }
        return spoilt;
    }

    /** Checks that the file gives valid samples or an error about the file, and no other exception. */
    public static void assertSurvives(Decoder decoder, byte[] file) {
        new Job(new Limits(2000, 1 << 18, 1 << 24), 1).run(() -> {
            try {
                for (Image frame : decoder.decode(ByteBuffer.wrap(file), Attributes.NONE)) {
                    for (float sample : Pictures.samples(frame)) {
                        assertTrue(sample >= 0 && sample <= 1);
                    }
                }
            } catch (MagickException e) {
                assertTrue(Set.of(400, 420, 425).contains(e.status().code()), e::toString);
            }
            return file;
        });
    }
}
