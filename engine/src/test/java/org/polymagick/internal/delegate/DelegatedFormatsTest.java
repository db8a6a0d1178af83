package org.polymagick.internal.delegate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Pictures;
import org.polymagick.testing.Programs;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Density;
import org.polymagick.value.Orientation;
import org.polymagick.value.Size;
import org.polymagick.value.Status;

@Tag("tools")
class DelegatedFormatsTest {
    private static final Image PHOTO = Pictures.waves(Pictures.rgb(67, 45));

    @TempDir
    Path folder;

    private static Image flat(int level) {
        return Pictures.of(Pictures.rgb(33, 18), (x, y, c) -> (c == 0 ? level : 40) / 255.0);
    }

    private static byte[] postScript(String program) {
        return ("%!PS\n<< /PageSize [20 10] >> setpagedevice\n" + program).getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"AVIF", "HEIC", "JXL", "JP2", "J2K"})
    void theBestQualityKeepsColourAndAlphaAndALowerOneIsSmaller(String format) {
        Image image = Pictures.noise(Pictures.rgba(67, 45), 5);
        byte[] best = Blobs.written(format, image.with(Keys.QUALITY, 100));
        Image read = Blobs.first(best);
        assertEquals(format, read.get(Keys.FORMAT));
        // libheif rounds some samples down even in its lossless mode.
        double slack = format.equals("HEIC") ? 0.5 : 0;
        assertEquals(
                0,
                Pictures.distance(Layouts.flattened(image, Color.BLACK), Layouts.flattened(read, Color.BLACK)),
                slack);
        assertTrue(Blobs.written(format, image.with(Keys.QUALITY, 20)).length < best.length);
    }

    @ParameterizedTest
    @CsvSource({"AVIF,12", "HEIC,10", "JXL,16", "JP2,16"})
    void deepSamplesKeepAsManyBitsAsTheFormatHas(String format, int bits) {
        Image deep = Pictures.waves(Pictures.gray(67, 45).withType(SampleType.SHORT));
        Image read = Layouts.inSpace(Blobs.first(Blobs.written(format, deep.with(Keys.QUALITY, 100))), Colorspace.GRAY);
        assertArrayEquals(Pictures.samples(deep), Pictures.samples(read), 2f / (1 << bits));
    }

    @ParameterizedTest
    @ValueSource(strings = {"AVIF", "HEIC", "JXL"})
    void metadataSurvivesAndAPhotoIsTurnedOnce(String format) throws IOException {
        Path jpeg = Files.write(folder.resolve("a.jpg"), Blobs.written("JPEG", PHOTO));
        Programs.output("exiftool", "-q", "-Artist=Nobody", "-XMP:Title=Waves", "-Orientation#=6", jpeg);
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        Image tagged = Blobs.first(jpeg).withProfile(Profiles.ICC, profile).with(Keys.QUALITY, 100);
        Path file = Files.write(folder.resolve("file"), Blobs.written(format, tagged));
        assertEquals("Nobody\nWaves", Programs.text("exiftool", "-s3", "-Artist", "-Title", file));
        Image read = Blobs.first(file);
        assertEquals(
                0,
                Pictures.distance(IccConversion.toSrgb(Turn.upright(tagged)), IccConversion.toSrgb(Turn.upright(read))),
                1);
        assertTrue(new String(read.profile(Profiles.EXIF), StandardCharsets.ISO_8859_1).contains("Nobody"));
        assertTrue(new String(read.profile(Profiles.XMP), StandardCharsets.UTF_8).contains("Waves"));
    }

    @ParameterizedTest
    @EnumSource(names = {"TOP_RIGHT", "BOTTOM_LEFT", "LEFT_TOP", "RIGHT_TOP", "LEFT_BOTTOM"})
    void anAvifThatAsksToBeTurnedIsUpright(Orientation orientation) throws IOException {
        Image tagged = PHOTO.with(Keys.ORIENTATION, orientation);
        Path png = Files.write(folder.resolve("a.png"), Blobs.written("PNG24", tagged));
        // avifenc keeps the EXIF, and states its orientation as properties too.
        Programs.output("avifenc", "--lossless", "-s", 10, png, folder.resolve("a.avif"));
        Image read = Blobs.first(folder.resolve("a.avif"));
        assertTrue(read.get(Keys.ORIENTATION).isUpright());
        assertArrayEquals(Pictures.bytes(Turn.upright(tagged)), Pictures.bytes(read));
    }

    @ParameterizedTest
    @ValueSource(strings = {"AVIF", "HEIC", "JXL", "JP2"})
    void onePixelSurvivesAndACutOffFileIsAnError(String format) {
        Image dot = Pictures.ofBytes(Pictures.rgb(1, 1), 200, 100, 50);
        byte[] file = Blobs.written(format, dot.with(Keys.QUALITY, 100));
        assertArrayEquals(Pictures.bytes(dot), Pictures.bytes(Blobs.first(file)));
        assertEquals(
                425,
                Blobs.refusal(Arrays.copyOf(file, Math.min(40, file.length / 2)))
                        .code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"MPEG", "M2V", "MP4", "MOV", "WEBM", "MKV", "AVI", "WMV"})
    void aVideoKeepsItsFramesAndTheirPace(String format) {
        byte[] file = Blobs.written(format, flat(0), flat(120), flat(240));
        List<Image> frames = new ArrayList<>();
        assertEquals(
                "",
                Pictures.warnings(() -> frames.addAll(Blobs.read(file, Attributes.NONE)))
                        .message());
        assertEquals(format, frames.get(0).get(Keys.FORMAT));
        assertEquals(
                List.of(4, 4, 4),
                frames.stream().map(frame -> frame.get(Keys.DELAY)).toList());
        for (int i = 0; i < 3; i++) {
            assertEquals(120 * i, Pictures.pixel(frames.get(i), 9, 9)[0], 8);
        }
    }

    @Test
    void anAnimatedJpegXlHasAllItsFrames() throws IOException {
        Path gif = Files.write(
                folder.resolve("a.gif"),
                Blobs.written("GIF", flat(0).with(Keys.DELAY, 30), flat(200).with(Keys.DELAY, 20)));
        Programs.output("cjxl", gif, folder.resolve("a.jxl"));
        List<Image> frames = Blobs.read(folder.resolve("a.jxl"), Attributes.NONE);
        assertEquals(
                List.of(30, 20),
                frames.stream().map(frame -> frame.get(Keys.DELAY)).toList());
        assertEquals(200, Pictures.pixel(frames.get(1), 9, 9)[0]);
    }

    @Test
    void aFrameIsHeldForItsDelayAndCanBeChosen() throws IOException {
        Image[] frames = {
            flat(0).with(Keys.DELAY, 30),
            flat(120).with(Keys.DELAY, 10),
            flat(240).with(Keys.DELAY, 10)
        };
        byte[] video = Blobs.written("MP4", frames);
        assertArrayEquals(video, Blobs.written("MP4", frames));
        Path file = Files.write(folder.resolve("a.mp4"), video);
        Image chosen = Blobs.first(file + "[3]");
        assertEquals(120, Pictures.pixel(chosen, 9, 9)[0], 8);
        assertEquals(List.of(3, 10), List.of(chosen.get(Keys.SCENE), chosen.get(Keys.DELAY)));
        assertEquals(240, Pictures.pixel(Blobs.first(file + "[-1]"), 9, 9)[0], 8);
        assertEquals(410, Blobs.refusal(file + "[5]").code());
    }

    @Test
    void aPlaylistUnderAVideosNameOpensNothing() throws IOException {
        Files.write(folder.resolve("real.mp4"), Blobs.written("MP4", flat(0)));
        String list =
                "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n" + folder.resolve("real.mp4") + "\n#EXT-X-ENDLIST\n";
        assertEquals(
                425,
                Blobs.refusal(Files.writeString(folder.resolve("a.mp4"), list)).code());
        assertEquals(
                425,
                Blobs.refusal(Files.writeString(folder.resolve("b.avi"), "RIFF0000AVI \n" + list))
                        .code());
    }

    @Test
    void postScriptHasPagesADensityAndABackground() throws IOException {
        Path file = Files.write(
                folder.resolve("a.ps"), postScript("showpage 1 0 0 setrgbcolor 0 0 5 5 rectfill showpage showpage"));
        assertEquals(3, Blobs.read(file, Attributes.NONE).size());
        Attributes settings =
                Attributes.NONE.with(Keys.DENSITY, new Density(144, 144)).with(Keys.BACKGROUND, Color.NONE);
        Image page = Blobs.read(file + "[1]", settings).get(0);
        assertEquals(new Size(40, 20), page.size());
        assertArrayEquals(new int[] {255, 0, 0, 255}, Pictures.pixel(page, 5, 15));
        assertEquals(0, Pictures.pixel(page, 30, 5)[3]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPS", "PS"})
    void whatIsWrittenAsPostScriptReadsBack(String format) {
        Image read = Blobs.first(Blobs.written(format, PHOTO));
        assertEquals(format, read.get(Keys.FORMAT));
        assertArrayEquals(Pictures.bytes(PHOTO), Pictures.bytes(read));
    }

    @Test
    void postScriptReachesNoOtherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other.ps"), "showpage");
        assertEquals(425, Blobs.refusal(postScript("(" + other + ") run")).code());
        assertEquals(
                425,
                Blobs.refusal(postScript("(" + folder.resolve("new") + ") (w) file showpage"))
                        .code());
        assertFalse(Files.exists(folder.resolve("new")));
    }

    @Test
    void thePagesBeforeAnErrorAreKept() {
        Status status = Pictures.warnings(() -> assertEquals(
                1, Blobs.read(postScript("showpage nonsense"), Attributes.NONE).size()));
        assertEquals(325, status.code());
        assertTrue(status.message().contains("nonsense"), status.message());
    }
}
