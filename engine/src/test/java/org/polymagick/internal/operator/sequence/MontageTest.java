package org.polymagick.internal.operator.sequence;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.internal.operator.sequence.Animations.call;
import static org.polymagick.internal.operator.sequence.Animations.saved;
import static org.polymagick.internal.operator.sequence.Animations.solid;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.Magick;
import org.polymagick.internal.attribute.FileAttributes;
import org.polymagick.internal.catalog.Escapes;
import org.polymagick.internal.catalog.FrameHolder;
import org.polymagick.internal.catalog.preview.Preview;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.crop.Cropping;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Orientation;
import org.polymagick.value.PreviewType;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

class MontageTest {
    private static final int[] RED = {255, 0, 0};
    private static final int[] BLUE = {0, 0, 255};
    private static final int[] WHITE = {255, 255, 255};
    private static final List<Image> FIVE = IntStream.range(0, 5)
            .mapToObj(i -> solid(72, 54, "red").with(Keys.FILENAME, "é/" + i + ".png"))
            .toList();

    private static Image sheet(Object... parameters) {
        return call(FIVE, "Montage", parameters).get(0);
    }

    /** The sizes are PerlMagick's. */
    @ParameterizedTest
    @CsvSource({
        "gravity,South,174x116,58x58+0+0", "frame,4x4+1+1,198x132,66x66+0+0", "shadow,true,178x124,58x62+0+0",
        "borderwidth,3,192x128,64x64+0+0", "tile,x2,174x116,58x58+0+0", "tile,4x3,232x174,58x58+0+0",
        "tile,2x2+10+20,126x156,58x58+10+20", "label,a,174x152,58x76+0+0", "title,T,174x152,58x58+0+36"
    })
    void laysTilesOut(String name, String value, String size, String firstTile) {
        Image sheet = sheet("geometry", "50x50+4+4", name, value);
        assertEquals(size, sheet.size().toString());
        assertEquals(firstTile, FileAttributes.montage(sheet));
    }

    @Test
    void placesEachPictureByGravityOnTheTexture() {
        Image sheet = sheet("geometry", "36x36+2+2", "gravity", "South", "texture", (FrameHolder)
                () -> List.of(solid(3, 3, "blue")));
        assertArrayEquals(BLUE, Pictures.pixel(sheet, 42, 10));
        assertArrayEquals(RED, Pictures.pixel(sheet, 42, 11));
        assertArrayEquals(BLUE, Pictures.pixel(sheet, 41, 11));
    }

    @Test
    void readsATextureThatIsGivenByName() {
        Magick sheet = (Magick) Magick.open("xc:red").Montage(Map.of("texture", "xc:blue"));
        assertEquals("0,0,1", sheet.Get("%[fx:r],%[fx:g],%[fx:b]"));
    }

    @Test
    void concatenatePacksPicturesOfAnySize() {
        List<Image> frames = List.of(solid(1, 1, "red"), solid(3, 2, "blue"), solid(2, 1, "red"));
        Image sheet =
                call(frames, "Montage", "mode", "Concatenate", "tile", "2x").get(0);
        assertEquals(new Size(4, 3), sheet.size());
        assertArrayEquals(BLUE, Pictures.pixel(sheet, 1, 0));
        assertArrayEquals(WHITE, Pictures.pixel(sheet, 0, 1));
    }

    @Test
    void showsAPhonePhotoUpright() {
        Image sideways = solid(40, 20, "red").with(Keys.ORIENTATION, Orientation.RIGHT_TOP);
        Image sheet = call(List.of(sideways), "Montage", "geometry", "10x").get(0);
        assertEquals(new Size(10, 20), sheet.size());
        assertTrue(sheet.get(Keys.ORIENTATION).isUpright());
    }

    @Test
    void writesLabelsUnderPicturesInTheFillColour() {
        Image sheet = sheet("geometry", "50x50+4+4", "label", "%w", "fill", "blue", "pointsize", 30);
        int[] band = Pictures.bytes(Cropping.cut(sheet, new Region(58, 36, 0, 54)));
        assertTrue(IntStream.range(0, band.length / 3)
                        .filter(i -> band[3 * i] == 0 && band[3 * i + 2] == 255)
                        .count()
                > 40);
    }

    @Test
    void makesOneColourTransparent() {
        Image sheet = sheet("geometry", "+1+1", "transparent", "white");
        assertEquals(0, Pictures.pixel(sheet, 0, 0)[3]);
        assertEquals(255, Pictures.pixel(sheet, 1, 1)[3]);
    }

    @Test
    void eachPageKeepsItsDirectoryThroughMiff() throws IOException {
        List<Image> pages = saved("MIFF", call(FIVE, "Montage", "tile", "3x1", "geometry", "10x10+1+1"));
        assertEquals(2, pages.size());
        assertEquals("é/3.png\né/4.png\n", FileAttributes.directory(pages.get(1)));
        assertEquals("12x12+0+0", FileAttributes.montage(pages.get(1)));
        assertArrayEquals(RED, Pictures.pixel(pages.get(1), 5, 5));
    }

    @Test
    void theFolderEscapeIsNotTheDirectoryOfTiles() {
        assertEquals("out", Escapes.template("%d").textFor(ListedImage.alone(sheet("filename", "out/a.png"))));
    }

    @ParameterizedTest
    @CsvSource({"geometry,10x10-1-1", "frame,2x2+3+3", "tile,9999999x", "pointsize,0"})
    void refusesWhatCannotBeLaidOut(String name, String value) {
        assertThrows(IllegalArgumentException.class, () -> sheet(name, value));
    }

    @ParameterizedTest
    @EnumSource(PreviewType.class)
    void previewShowsEachEffectAroundTheOriginal(PreviewType type) {
        Image picture = Pictures.noise(Pictures.rgb(40, 40), 1);
        Image sheet = call(List.of(picture.with(Preview.TYPE, type)), "Preview").get(0);
        int pitch = sheet.height() / 3;
        assertEquals(
                0, Pictures.distance(picture, Cropping.cut(sheet, new Region(40, 40, 248 + 104, pitch + 104))), 0.01);
        assertTrue(Pictures.distance(picture, Cropping.cut(sheet, new Region(40, 40, 104, 104))) > 0.2);
    }
}
