package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.value.Status;
import org.polymagick.value.Storage;

/** Samples in and out, masks and regions. */
class PixelMethodsTest {
    /** Red, green, blue and white. */
    private final Magick image = of(2, 2, "RGB", 255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 255);

    private static Magick of(int width, int height, String map, int... values) {
        byte[] bytes = new byte[values.length];
        IntStream.range(0, values.length).forEach(i -> bytes[i] = (byte) values[i]);
        return new Magick()
                .constitute(
                        bytes, options -> options.width(width).height(height).map(map));
    }

    private static String bytes(Magick of, String map) {
        return HexFormat.of().formatHex((byte[])
                of.getPixels("100%", options -> options.map(map).storage(Storage.BYTE)));
    }

    @Test
    void aMapOrdersInvertsAndPads() {
        // Rec. 709 luma of red is 0.2127, which is 0x36.
        assertEquals("0000ffff000036", bytes(image.crop("1x1+0+0"), "BGRAOPI"));
    }

    @Test
    void withoutARectangleGetPixelsGivesTheFirstRowInQuanta() {
        assertEquals(List.of(65535, 0, 0, 0, 65535, 0), image.getPixels());
    }

    @ParameterizedTest
    @EnumSource(Storage.class)
    void everyStorageComesBackThroughConstitute(Storage storage) {
        Object samples = image.getPixels("2x2", options -> options.storage(storage));
        assertEquals(
                bytes(image, "RGB"),
                bytes(
                        new Magick()
                                .constitute(samples, options -> options.width(2).height(2)),
                        "RGB"));
    }

    @Test
    void setPixelsLeavesOtherChannelsAndClonesAlone() {
        Magick before = image.clone();
        image.setPixels(options -> options.geometry("1x2+1+0").map("R").pixels(List.of(0.2, 0.4)));
        assertEquals("ff3300" + "66", bytes(image, "R"));
        assertEquals("ff0000ff", bytes(before, "R"));
    }

    @Test
    void aColourMakesAGreyImageColourAndKeepsSixteenBits() {
        Magick gray = of(1, 1, "I", 7).set("pixel[0,0]", "#123456789abc");
        assertEquals(0x1234 + "," + 0x5678 + "," + 0x9abc + ",65535", gray.get("pixel[0,0]"));
    }

    @Test
    void tenThousandSetPixelCallsAllTakeEffect() {
        Magick canvas = Magick.open("xc:black", Map.of("size", "100x100"));
        IntStream.range(0, 10_000)
                .forEach(i ->
                        canvas.setPixel(options -> options.x(i % 100).y(i / 100).color("white")));
        assertEquals("ff".repeat(10_000), bytes(canvas, "G"));
    }

    @Test
    void aWrongCountOrPlaceIsAnError() {
        assertTrue(image.SetPixels(Map.of("pixels", List.of(1))).message().endsWith("take 6 samples, not 1"));
        assertEquals(410, ((Status) image.GetPixel(Map.of("x", 2))).code());
    }

    @Test
    void rowsAndStreamGiveTheSameRowsInOrder() {
        List<String> iterated = new ArrayList<>();
        List<String> streamed = new ArrayList<>();
        image.rows("G").forEach(row -> iterated.add(Arrays.toString(row)));
        assertEquals(2, image.stream((y, row) -> streamed.add(y, Arrays.toString(row)), options -> options.map("G")));
        assertEquals(List.of("[0.0, 1.0]", "[0.0, 1.0]"), iterated);
        assertEquals(iterated, streamed);
    }

    @Test
    void whatACallbackThrowsComesBackUnchanged() {
        RuntimeException mine = new IllegalArgumentException("mine");
        assertSame(
                mine,
                assertThrows(
                        RuntimeException.class,
                        () -> image.stream((y, row) -> {
                            throw mine;
                        })));
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_ARGB_PRE,
                BufferedImage.TYPE_3BYTE_BGR,
                BufferedImage.TYPE_BYTE_INDEXED,
                BufferedImage.TYPE_USHORT_565_RGB
            })
    void aBufferedImageOfAnyTypeGoesInAndOut(int type) {
        BufferedImage source = new BufferedImage(1, 1, type);
        source.setRGB(0, 0, 0xFFFF00FF);
        assertEquals(0xFFFF00FF, Magick.open(source).toBufferedImage().getRGB(0, 0));
    }

    @Test
    void aGreyBufferedImageDoesNotComeOutLighter() {
        BufferedImage source = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
        source.getRaster().setSample(0, 0, 0, 12345);
        assertEquals(12345, Magick.open(source).toBufferedImage().getRaster().getSample(0, 0, 1));
    }

    @Test
    void aMaskLetsAShareOfEachChangeThroughUntilItIsRemoved() {
        Magick black = of(3, 1, "I", 0, 0, 0).mask(of(3, 1, "I", 0, 0x40, 255)).negate();
        assertEquals("0040ff", bytes(black, "I"));
        assertEquals("ffbf00", bytes(black.mask().negate(), "I"));
    }

    @Test
    void aRegionIsAllThatTheOperatorSeesAndChanges() {
        Magick line = of(4, 1, "I", 1, 2, 3, 4);
        line.mogrifyRegion("9x1+1+0", "Flop");
        assertEquals("01040302", bytes(line, "I"));
    }

    @Test
    void deconstructKeepsWhatChanged() {
        Magick frames =
                of(4, 1, "I", 1, 2, 3, 4).push(of(4, 1, "I", 1, 9, 9, 4)).deconstruct();
        assertEquals("2x1 4x1+1+0", frames.at(1).get("%wx%h %g"));
    }

    @Test
    void settingAColormapEntryRecoloursItsPixels() {
        Magick palette = Magick.open(image.imageToBlob("gif").get(0));
        palette.set("colormap[" + palette.get("index[1,0]") + "]", "#010203");
        assertEquals("ff0000" + "010203" + "0000ff" + "ffffff", bytes(palette, "RGB"));
    }

    @Test
    void theOldNameLayerTakesOutAChannel() {
        assertEquals("", image.Mogrify("Layer", Map.of("layer", "Green")).toString());
        assertEquals("00ff00ff", bytes(image, "I"));
    }

    @Test
    void numberColorsCountsEachColourOnce() {
        assertEquals("2", of(3, 1, "I", 5, 9, 5).numberColors().get("%k"));
    }
}
