package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.value.Status;

/** Reading and writing through {@link Magick}: names, formats, and what bad files give. */
class FilesTest {
    @TempDir
    Path folder;

    private String name(String file) {
        return folder + "/" + file;
    }

    private static Magick frames(int count) {
        Magick images = new Magick();
        for (int i = 1; i <= count; i++) {
            images.read("xc:red", Map.of("size", 10 * i + "x10"));
        }
        return images;
    }

    private static String widths(Magick images) {
        StringJoiner widths = new StringJoiner(" ");
        images.forEach(frame -> widths.add(String.valueOf(frame.get("columns"))));
        return widths.toString();
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[1] | 20",
                "[1-9] | 20 30",
                "[-1] | 30",
                "[2,0] | 30 10",
                "[2-0] | 30 20 10",
                "[5x5+2+2] | 5 5 5",
                "[50%] | 5 10 15"
            })
    void bracketsSelectCropOrResize(String brackets, String widths) {
        frames(3).write(name("a.miff"));
        assertEquals(widths, widths(Magick.open(name("a.miff") + brackets)));
    }

    @Test
    void framesGoToNumberedFilesAndComeBackByGlobOrCounter() throws IOException {
        assertEquals(2, frames(2).Write(name("a.png")).count());
        frames(2).write(name("b-%02d.miff"));
        assertEquals(List.of("a-0.png", "a-1.png", "b-00.miff", "b-01.miff"), files());
        assertEquals("10 20", widths(Magick.open(name("a*.{png,jpg}"))));
        assertEquals("20 10", widths(Magick.open(name("b-%02d.miff[1,0]"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a[1].png", "100%d.png", "png:a b.png", "@a*.png", "-a.png", "|a.png"})
    void anOddNameIsThatFile(String file) throws IOException {
        frames(1).write(name(Magick.literal(file)));
        assertEquals(List.of(file), files());
        assertEquals(file, Magick.open(name(file)).get("%f"));
        assertEquals("10", widths(Magick.open(folder.resolve(file))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "Z"})
    void compressionWrapsAnyFormat(String extension) {
        Magick logo = Magick.open("logo:").write(name("a.ppm." + extension));
        assertArrayEquals(
                logo.imageToBlob("ppm").get(0),
                Magick.open(name("a.ppm." + extension)).imageToBlob().get(0));
    }

    @Test
    void aCompressHeaderCannotAskForHugeTables() {
        byte[] withCodesOf28Bits = {0x1F, (byte) 0x9D, (byte) 0x9C, 0, 0, 0};
        assertEquals(425, new Magick().BlobToImage((Object) withCodesOf28Bits).code());
    }

    @Test
    void contentDecidesOnReadAndThePrefixOnWrite() {
        frames(1).write("png:" + name("a.jpg")).write(name("b.JFIF"));
        assertEquals("PNG", Magick.open(name("a.jpg")).get("magick"));
        assertEquals("JPEG", Magick.open("png:" + name("b.JFIF")).get("magick"));
    }

    @Test
    void anUnknownExtensionIsAnErrorAndLeavesNoFile() throws IOException {
        assertEquals(420, Magick.open("logo:").Write(name("a.pgn")).code());
        assertEquals(List.of(), files());
    }

    @ParameterizedTest
    @CsvSource({"'', the file is empty", "<!DOCTYPE html><p>404, it is an HTML page"})
    void aFileThatIsNoImageIsNamedForWhatItIs(String content, String cause) throws IOException {
        Status status = new Magick().Read(Files.writeString(folder.resolve("a.jpg"), content));
        assertEquals(425, status.code());
        assertTrue(status.message().contains("a.jpg': " + cause), status.message());
    }

    @ParameterizedTest
    @ValueSource(strings = {"|true", "@list.txt", "http://127.0.0.1/a.png"})
    void pipesListsAndUrlsAreRefused(String name) {
        assertEquals(499, new Magick().Read(name).code());
        assertEquals(499, frames(1).Write(name).code());
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("a.miff"), "old");
        assertEquals(410, frames(1).Write(file, Map.of("compression", "JPEG")).code());
        assertEquals("old", Files.readString(file));
        assertEquals(List.of("a.miff"), files());
    }

    @Test
    void overwritingTheFileThatWasReadKeepsItsLinkAndPermissions() throws IOException {
        Path file = folder.resolve("a.png");
        Path link = Files.createSymbolicLink(folder.resolve("link.png"), file);
        frames(1).write(file);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Magick.open(link).resize("200%").write(link);
        assertEquals("20", widths(Magick.open(file)));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void laterChangesToAFileDoNotReachWhatWasRead() throws IOException {
        frames(1).write(name("a.png"));
        Magick image = Magick.open(name("a.png"));
        Files.writeString(folder.resolve("a.png"), "gone");
        assertArrayEquals(
                new byte[] {-1, 0, 0}, image.sample("1x1").imageToBlob("rgb").get(0));
    }

    @ParameterizedTest
    @CsvSource({
        "None, 1 2 3 4 5 6 7 8 9 10 11 12",
        "Line, 1 4 2 5 3 6 7 10 8 11 9 12",
        "Plane, 1 4 7 10 2 5 8 11 3 6 9 12"
    })
    void rawSamplesFollowTheInterlacing(String interlace, String order) {
        byte[] pixels = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
        Map<String, String> raw = Map.of("size", "2x2", "magick", "rgb");
        byte[] blob = Magick.open(pixels, raw)
                .imageToBlob(Map.of("interlace", interlace))
                .get(0);
        assertEquals(order, Arrays.toString(blob).replaceAll("[\\[\\],]", ""));
        assertArrayEquals(
                pixels,
                Magick.open(blob, raw, Map.of("interlace", interlace))
                        .imageToBlob("interlace", "None")
                        .get(0));
    }
}
