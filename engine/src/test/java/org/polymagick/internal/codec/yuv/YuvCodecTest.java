package org.polymagick.internal.codec.yuv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.codec.jpeg.JpegSettings;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Hex;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Endian;
import org.polymagick.value.Geometry;
import org.polymagick.value.Interlace;

class YuvCodecTest {
    private static final Image RED = Pictures.of(Pictures.rgb(3, 2), (x, y, c) -> c == 0 ? 1 : 0);

    /** Red has the luma 0.299, and the colour differences -0.169 and 0.5. */
    @ParameterizedTest
    @CsvSource({
        "UYVY,,, 544CFF4C*4",
        "YUV,,, 4C*6 5454 FFFF",
        "YUV,4:2:2,, 544CFF4C*4",
        "YUV,2x1,PLANE, 4C*6 54*4 FF*4",
        "YUV,1x1,, 4C*6 54*6 FF*6"
    })
    void samplesLieAsTheSettingsSay(
            String format, @Nullable String factor, @Nullable Interlace interlace, String expected) {
        Attributes settings = Attributes.NONE
                .with(JpegSettings.SAMPLING_FACTOR, factor)
                .with(Keys.INTERLACE, interlace)
                .with(FormatAttributes.CHOSEN, format)
                .with(Keys.SIZE, Geometry.of(3, 2));
        Image red = RED.withAttributes(settings);
        assertArrayEquals(Hex.bytes(expected), Blobs.written(format, red));
        List<Image> frames = Blobs.read(Blobs.written(format, red, red), settings);
        assertEquals(2, frames.size());
        assertEquals(0, Pictures.distance(Pictures.inRgba(RED), Pictures.inRgba(frames.get(1))), 1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"YUV", "UYVY", "MONO"})
    void readingNeedsASize(String format) {
        Blobs.assertRefused(
                410, "size", () -> Blobs.read(new byte[8], Attributes.NONE.with(FormatAttributes.CHOSEN, format)));
    }

    @Test
    void theEndianOfMonoChoosesTheBitThatIsBlack() {
        Image image = Pictures.ofBytes(Pictures.gray(3, 1), 0, 255, 255);
        assertArrayEquals(Hex.bytes("01"), Blobs.written("MONO", image));
        assertArrayEquals(Hex.bytes("06"), Blobs.written("MONO", image.with(Keys.ENDIAN, Endian.MSB)));
    }
}
