package org.polymagick.internal.attribute;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.Magick;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.AlphaChange;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.ImageType;

class AlphaAndTypeTest {
    private final Image image = Pictures.ofBytes(Pictures.rgba(2, 1), 100, 100, 100, 51, 0, 255, 0, 0)
            .with(Keys.BACKGROUND, Color.parse("red"));

    @ParameterizedTest
    @CsvSource({
        "SET, 100 100 100 51 0 255 0 0", "OFF, 100 100 100 0 255 0", "OFF_IF_OPAQUE, 100 100 100 51 0 255 0 0",
        "OPAQUE, 100 100 100 255 0 255 0 255", "TRANSPARENT, 100 100 100 0 0 255 0 0", "EXTRACT, 51 0",
        "COPY, 100 100 100 100 0 255 0 182", "SHAPE, 255 0 0 100 255 0 0 182", "REMOVE, 224 20 20 255 0 0",
        "BACKGROUND, 100 100 100 51 255 0 0 0", "ASSOCIATE, 20 20 20 51 0 0 0 0", "DISASSOCIATE, 255 255 255 0 0 0"
    })
    void eachAlphaChangeDoesWhatItSays(AlphaChange change, String expected) {
        int[] samples = Arrays.stream(expected.split(" ", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        assertArrayEquals(samples, Pictures.bytes(AlphaAttribute.alpha(image, change)));
    }

    @Test
    void deactivatedAlphaComesBackOrWarns() {
        Image off = AlphaAttribute.alpha(image, AlphaChange.DEACTIVATE);
        assertFalse(off.hasAlpha());
        assertArrayEquals(Pictures.bytes(image), Pictures.bytes(AlphaAttribute.alpha(off, AlphaChange.ACTIVATE)));
        Image changed = Layouts.inSpace(off, Colorspace.GRAY);
        assertEquals(
                310,
                Pictures.warnings(() -> AlphaAttribute.alpha(changed, AlphaChange.ACTIVATE))
                        .code());
    }

    @Test
    void anOpaqueChannelCanBeDroppedAndAClearBackgroundKeepsAlpha() {
        assertFalse(AlphaAttribute.alpha(AlphaAttribute.alpha(image, AlphaChange.OPAQUE), AlphaChange.OFF_IF_OPAQUE)
                .hasAlpha());
        Image kept = AlphaAttribute.alpha(image.with(Keys.BACKGROUND, Color.NONE), AlphaChange.REMOVE);
        assertArrayEquals(new int[] {100, 100, 100, 51}, Pictures.pixel(kept, 0, 0));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OPTIMIZE")
    void aTypeThatIsSetIsTheTypeThatIsRead(ImageType type) {
        for (Shape shape : List.of(Pictures.rgb(30, 30), Pictures.rgba(30, 30).withColors(4))) {
            Image typed = TypeAttribute.type(Pictures.noise(shape, 1), type);
            assertEquals(
                    type == ImageType.PALETTE_BILEVEL_ALPHA ? ImageType.PALETTE_ALPHA : type,
                    TypeAttribute.type(typed));
        }
    }

    @Test
    void aPaletteHoldsEveryPixelAndBilevelAlphaHasTwoLevels() {
        Image typed = TypeAttribute.type(Pictures.noise(Pictures.rgba(40, 40), 2), ImageType.PALETTE_BILEVEL_ALPHA);
        assertNotNull(Palette.exact(List.of(typed.pixels()), 256, SampleType.BYTE));
        assertTrue(typed.get(Keys.COLORMAP).stream().allMatch(color -> color.isOpaque() || color.alpha() == 0));
    }

    @ParameterizedTest
    @CsvSource({"Optimize, 0", "TrueColor, 2", "TrueColorMatte, 6", "GrayscaleAlpha, 4"})
    void aPngKeepsTheChannelsOfTheType(String type, int colorType) {
        byte[] png = Magick.open("xc:white")
                .set("type", type)
                .imageToBlob("magick", "PNG")
                .get(0);
        assertEquals(colorType, png[25]);
    }
}
