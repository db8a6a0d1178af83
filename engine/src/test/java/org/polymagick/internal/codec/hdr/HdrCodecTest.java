package org.polymagick.internal.codec.hdr;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Hex;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;
import org.polymagick.value.Endian;
import org.polymagick.value.MagickException;

class HdrCodecTest {
    private static Image read(String size, String pixels) {
        return Blobs.first(Hex.after("#?RADIANCE\n# remark\nFORMAT=32-bit_rle_rgbe\n\n" + size + "\n", pixels));
    }

    @Test
    void samplesAreLinearAndUnclampedAndMayRepeatInTheOldWay() {
        Image image = read("-Y 1 +X 3", "80402084 01010102");
        assertEquals(Colorspace.RGB, image.colorspace());
        assertArrayEquals(new float[] {8, 4, 2, 8, 4, 2, 8, 4, 2}, Pictures.samples(image));
    }

    @ParameterizedTest
    @CsvSource({
        "-Y 2 +X 2,1234",
        "+Y 2 +X 2,3412",
        "-Y 2 -X 2,2143",
        "+X 2 -Y 2,1324",
        "-X 2 -Y 2,3142",
        "+X 2 +Y 2,2413"
    })
    void theAxesSayWhichWayIsUp(String size, String expected) {
        float[] samples = Pictures.samples(read(size, "01000088 02000088 03000088 04000088"));
        assertEquals(
                expected,
                IntStream.range(0, 4).mapToObj(i -> "" + (int) samples[3 * i]).collect(Collectors.joining()));
    }

    @ParameterizedTest
    @CsvSource({"7,RLE", "300,RLE", "300,NONE"})
    void brightLightSurvivesToEightBitsOfPrecision(int width, Compression compression) {
        Image made = Pictures.of(
                Pictures.rgb(width, 2).withType(SampleType.FLOAT), (x, y, c) -> 0.01f + x * x * (1 + c / 9f) * y);
        float[] expected = Pictures.samples(made);
        Image light = made.withPixels(made.pixels(), Colorspace.RGB).with(Keys.COMPRESSION, compression);
        float[] found = Pictures.samples(Blobs.through("HDR", light));
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], found[i], expected[i] / 200);
        }
    }

    @Test
    void anSrgbPictureLooksTheSame() {
        Hex.assertSamples(
                "808080", Blobs.through("PPM", Blobs.through("HDR", Pictures.ofBytes(Pictures.gray(1, 1), 128))));
    }

    @Test
    void pfmKeepsWhatIsBrighterThanWhiteInEitherByteOrder() {
        Image light = read("-Y 1 +X 1", "80402084");
        for (Endian order : Endian.values()) {
            Image back = Blobs.through("HDR", Blobs.through("PFM", light.with(Keys.ENDIAN, order)));
            assertArrayEquals(new float[] {8, 4, 2}, Pictures.samples(back));
        }
    }

    @Property(seed = "5", tries = 300)
    void damageGivesFiniteSamplesOrAStatus(@ForAll long seed) {
        byte[] file =
                Mutations.of(Blobs.written(seed % 2 == 0 ? "HDR" : "PFM", Pictures.waves(Pictures.rgb(9, 2))), seed);
        try {
            for (float sample : Pictures.samples(Blobs.first(file))) {
                assertTrue(Float.isFinite(sample));
            }
        } catch (MagickException e) {
            assertTrue(Set.of(400, 420, 425).contains(e.status().code()), e::toString);
        }
    }
}
