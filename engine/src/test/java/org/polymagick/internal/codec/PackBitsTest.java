package org.polymagick.internal.codec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PackBitsTest {
    @Test
    void unpacksRunsAndLiteralsAndSkipsTheReservedHeader() {
        byte[] out = new byte[8];
        PackBits packed = new PackBits(ByteBuffer.wrap(new byte[] {-2, 7, -128, 1, 4, 5, 3, 9}), 0, 100);
        assertEquals(2, packed.read(out, 0, 2));
        assertEquals(4, packed.read(out, 2, 6));
        assertArrayEquals(new byte[] {7, 7, 7, 4, 5, 9, 0, 0}, out);
    }

    @Test
    void aUnitMayBeTwoBytes() {
        byte[] out = new byte[6];
        new PackBits(ByteBuffer.wrap(new byte[] {-1, 1, 2, 0, 3, 4}), 0, 6, 2).read(out, 0, 6);
        assertArrayEquals(new byte[] {1, 2, 1, 2, 3, 4}, out);
    }

    @Property(tries = 200, seed = "1")
    void whatIsPackedFitsItsBoundAndUnpacks(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] plain = new byte[random.nextInt(700)];
        int longest = 1 << random.nextInt(10);
        for (int at = 0, run; at < plain.length; at += run) {
            run = Math.min(plain.length - at, 1 + random.nextInt(longest));
            Arrays.fill(plain, at, at + run, (byte) random.nextInt());
        }
        byte[] packed = new byte[PackBits.bound(plain.length)];
        int end = PackBits.pack(plain, 0, plain.length, packed, 0);
        byte[] out = new byte[plain.length];
        assertEquals(plain.length, new PackBits(ByteBuffer.wrap(packed), 0, end).read(out, 0, out.length));
        assertArrayEquals(plain, out);
    }
}
