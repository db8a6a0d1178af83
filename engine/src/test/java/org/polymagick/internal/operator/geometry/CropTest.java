package org.polymagick.internal.operator.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Reduction;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Level;
import org.polymagick.value.Region;
import org.polymagick.value.Size;
import org.polymagick.value.Status;

class CropTest {
    private static final Image PLAIN = Pictures.of(Pictures.rgb(73, 55), (x, y, c) -> (c == 0 ? x : y) / 255.0);
    private static final Image PLACED = PLAIN.with(Keys.PAGE, new Region(100, 90, 10, 8));

    private static List<Image> crop(Image image, String geometry, Gravity gravity) {
        return new Crop(Geometry.parse(geometry), null, null, null, null, null, gravity).apply(List.of(image));
    }

    private static String places(List<Image> images) {
        return images.stream().map(image -> image.place().toString()).collect(Collectors.joining(" "));
    }

    /** The rectangles are PerlMagick 6.9's, for an image alone and for one at +10+8 on a page of 100x90. */
    @ParameterizedTest
    @CsvSource({
        "30x20,      NORTH_WEST, 30x20+0+0,   20x12+10+8",
        "50,         NORTH_WEST, 50x55+0+0,   40x55+10+8",
        "x20,        NORTH_WEST, 73x20+0+0,   73x12+10+8",
        "50x+3+0,    NORTH_WEST, 50x55+3+0,   43x55+10+8",
        "40%x+0+0,   NORTH_WEST, 29x22+0+0,   19x14+10+8",
        "x40%+0+0,   NORTH_WEST, 73x22+0+0,   63x14+10+8",
        "50x25%+5+5, NORTH_WEST, 37x14+5+5,   32x11+10+8",
        "+10+5,      NORTH_WEST, 63x50+10+5,  73x55+10+8",
        "-10-5,      NORTH_WEST, 63x50+0+0,   73x55+10+8",
        "1:1+5+0,    NORTH_WEST, 55x55+5+0,   50x47+10+8",
        "31x21+0+0,  CENTER,     31x21+21+17, 31x21+21+17",
        "50%,        CENTER,     37x28+18+13, 37x28+18+13",
        "1:1,        CENTER,     55x55+9+0,   54x47+10+8",
        "30x20,      SOUTH_EAST, 30x20+43+35, 30x20+43+35"
    })
    void followsThePageRules(String geometry, Gravity gravity, String alone, String placed) {
        assertEquals(alone, places(crop(PLAIN, geometry, gravity)));
        assertEquals(placed, places(crop(PLACED, geometry, gravity)));
    }

    @Test
    void aSecondCropCountsFromThePage() {
        Image second = crop(crop(PLAIN, "50x40+10+8", null).get(0), "30x20+15+15", null)
                .get(0);
        assertArrayEquals(new int[] {15, 15, 15}, Pictures.pixel(second, 0, 0));
        assertEquals(new Region(73, 55, 15, 15), second.page());
    }

    @Test
    void aMissWarnsAndExplainsThePageOffset() {
        List<Image> left = new ArrayList<>();
        Status status = Pictures.warnings(() -> left.addAll(crop(PLACED, "5x5+0+0", null)));
        assertEquals(310, status.code());
        assertTrue(status.message().contains("+10+8") && status.message().contains("Set(page: '0x0+0+0')"));
        assertEquals("1x1-1-1", places(left));
        assertEquals(0, Pictures.pixel(left.get(0), 0, 0)[3]);
    }

    @Test
    void anExclamationMarkMakesTheRectangleThePage() {
        assertEquals(
                new Region(30, 20, 5, 3),
                crop(PLACED, "30x20+5+5!", null).get(0).page());
    }

    /** The tiles are those of ImageMagick 6.9's {@code -crop}. */
    @ParameterizedTest
    @CsvSource({
        "40x30,     40x30+0+0 33x30+40+0 40x25+0+30 33x25+40+30",
        "50%,       37x28+0+0 36x28+37+0 37x27+0+28 36x27+37+28",
        "3x2@,      24x28+0+0 25x28+24+0 24x28+49+0 24x27+0+28 25x27+24+28 24x27+49+28",
        "3x1+4+0@,  27x55+0+0 27x55+23+0 27x55+46+0",
        "3x1-4+0@,  19x55+4+0 19x55+27+0 19x55+50+0",
        "3x1+4+0@!, 26x55+0+0 29x55+22+0 26x55+47+0",
        "40x30+1+1, 40x30+1+1"
    })
    void cutsTiles(String geometry, String tiles) {
        assertEquals(tiles, places(new CropToTiles(Geometry.parse(geometry), null).apply(List.of(PLAIN))));
    }

    @Test
    void transformCropsAndThenResizes() {
        Transform transform = new Transform(Geometry.parse("40x40+10+5"), Geometry.parse("50%"));
        assertEquals("20x20+5+2", places(transform.produce(List.of(PLAIN))));
    }

    @Test
    void decodingStopsAfterTheLastRow() {
        AtomicInteger lowest = new AtomicInteger();
        Image tall = Pictures.of(Pictures.gray(10, 5000), (x, y, c) -> lowest.accumulateAndGet(y, Math::max) % 2);
        Pictures.samples(crop(tall, "5x20+0+30", null).get(0));
        assertEquals(49, lowest.get());
    }

    @Test
    void passesOnAReducedSize() {
        Pixels quarter = Pictures.of(Pictures.gray(25, 25), (x, y, c) -> (x + 10 * y) / 255.0)
                .pixels();
        Pixels full =
                Pixels.of(Raster.builder(Pictures.gray(100, 100)).build(), limit -> new Reduction(quarter, 4, 0, 0));
        Reduction small =
                crop(Image.of(full), "41x40+9+20", null).get(0).pixels().reduced(4);
        assertEquals(new Size(11, 10), small.pixels().shape().size());
        assertEquals(List.of(4.0, 0.25, 0.0), List.of(small.factor(), small.left(), small.top()));
        assertEquals(52, Pictures.pixel(Image.of(small.pixels()), 0, 0)[0]);
    }

    @Test
    void trimKeepsThePlaceOfWhatDiffersByMoreThanTheFuzz() {
        Image spot = Pictures.of(
                Pictures.gray(20, 20), (x, y, c) -> x == 5 && y >= 7 && y < 10 ? 1 : x == 12 && y == 3 ? 0.1 : 0);
        assertEquals("8x7+5+3", places(List.of(new Trim(null).apply(spot))));
        assertEquals("1x3+5+7", places(List.of(new Trim(Level.parse("20%")).apply(spot))));
    }

    @Test
    void trimWarnsOfAPlainPictureAndSparesAFlag() {
        Image plain = Pictures.of(Pictures.gray(4, 4), (x, y, c) -> 1);
        assertEquals(310, Pictures.warnings(() -> new Trim(null).apply(plain)).code());
        Image flag = Pictures.of(Pictures.gray(4, 4), (x, y, c) -> y < 2 ? 1 : 0);
        assertEquals(new Size(4, 4), new Trim(null).apply(flag).size());
    }
}
