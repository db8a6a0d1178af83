package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** Formats that a program adds and takes away, and those that need no file. */
class FormatRegistryTest {
    @TempDir
    Path folder;

    /** A format of one grey pixel: "DOT!" and its level. */
    private static void registerDot() {
        Magick.registerFormat(
                Map.of(
                        "name",
                        "dot1",
                        "aliases",
                        List.of("dt1"),
                        "magic",
                        "DOT!",
                        "mime",
                        "image/x-dot",
                        "description",
                        "One dot."),
                bytes -> Magick.open("xc:gray(" + Byte.toUnsignedInt(bytes[4]) + ")"),
                image -> new byte[] {
                    'D', 'O', 'T', '!', image.imageToBlob("gray").get(0)[0]
                });
    }

    @AfterEach
    void forgetDot() {
        Magick.unregisterFormat("dot1");
    }

    @Test
    void aRegisteredFormatIsWrittenByExtensionAndReadByContent() throws IOException {
        registerDot();
        Magick.open("xc:gray(77)").set("depth", 8).write(folder.resolve("a.dt1"));
        assertArrayEquals(new byte[] {'D', 'O', 'T', '!', 77}, Files.readAllBytes(folder.resolve("a.dt1")));
        Magick back = Magick.open(Files.move(folder.resolve("a.dt1"), folder.resolve("a.jpg")));
        assertEquals(List.of("DOT1", "image/x-dot", "77"), back.get("magick", "mime", "%[fx:round(255*r)]"));
        assertEquals(List.of(false, true, false, true, true, "One dot.", "DOT1"), back.queryFormat("dt1"));
    }

    @Test
    void whatARegisteredFormatDoesNotHoldIsFoldedIn() {
        registerDot();
        assertEquals(
                -1, Magick.open("xc:none").set("depth", 8).imageToBlob("dot1").get(0)[4]);
    }

    @Test
    void anUnregisteredFormatIsUnknown() {
        registerDot();
        assertTrue(Magick.unregisterFormat("DT1"));
        assertFalse(Magick.unregisterFormat("DT1"));
        assertEquals(420, Magick.open("rose:").Write(folder.resolve("a.dot1")).code());
    }

    @Test
    void takingAwayAStandInBringsBackTheBuiltInFormat() {
        Magick.registerFormat(Map.of("name", "PBM"), null, image -> new byte[] {1});
        try {
            assertArrayEquals(
                    new byte[] {1}, Magick.open("rose:").imageToBlob("pbm").get(0));
        } finally {
            Magick.unregisterFormat("PBM");
        }
        assertEquals('P', Magick.open("rose:").imageToBlob("pbm").get(0)[0]);
    }

    @Test
    void aReaderThatThrowsGivesError425() {
        registerDot();
        Status status = new Magick().BlobToImage((Object) "DOT!".getBytes(StandardCharsets.US_ASCII));
        assertEquals(425, status.code());
        assertTrue(status.message().contains("the DOT1 reader failed"), status.message());
    }

    @Test
    void aBadDescriptionIsRefused() {
        for (Map<String, ?> facts : List.<Map<String, ?>>of(
                Map.of(),
                Map.of("name", "a b"),
                Map.of("name", "DOT1", "magik", "x"),
                Map.of("name", "DOT1", "magic", ""))) {
            MagickException error =
                    assertThrows(MagickException.class, () -> Magick.registerFormat(facts, Magick::open, null));
            assertEquals(410, error.status().code());
        }
    }

    @Test
    void imagesInMemoryComeBackAsTheyWereUntilTheyAreFreed() {
        Magick.open("rose:", "logo:").set("label", "kept").write("mpr:Pair");
        assertEquals(List.of(640, "kept"), Magick.open("mpr:pair[1]").get("width", "label"));
        new Magick().set("registry:pair", "");
        assertEquals(435, new Magick().Read("mpr:pair").code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"data:image/png;base64,", "inline:data:image/gif;base64,", "inline:image/png;base64,"})
    void aDataUriIsReadByItsContent(String head) {
        byte[] png = Magick.open("rose:").imageToBlob("png").get(0);
        Magick image = Magick.open(head + Base64.getMimeEncoder().encodeToString(png));
        assertEquals(List.of("PNG", Magick.open("rose:").get("signature")), image.get("magick", "signature"));
    }

    @Test
    void aDataUriMayBePercentEncoded() {
        assertEquals(
                2,
                Magick.open("data:image/x-portable-bitmap,P1%202%201%0A0%201").get("width"));
    }

    @Test
    void inlineWritesTheFormatThatFollowsIt() throws IOException {
        Path file = folder.resolve("uri.text");
        Magick.open("rose:").write("inline:jpeg:" + file);
        assertTrue(Files.readString(file).startsWith("data:image/jpeg;base64,/9j/"));
        assertEquals(70, Magick.open("inline:" + file).get("width"));
    }

    @ParameterizedTest
    @CsvSource({"a.pcd,Photo CD", "a.jbig,JBIG", "a.fpx,FlashPix", "a.hdf,HDF"})
    void aFormatOutOfScopeIsNamedAsSuch(String name, String title) throws IOException {
        Path file = Files.write(folder.resolve(name), new byte[] {1, 2, 3, 4, 5});
        for (Status status :
                List.of(new Magick().Read(file), Magick.open("rose:").Write(file))) {
            assertEquals(420, status.code());
            assertTrue(status.message().contains(title + " is out of PolyMagick's scope"), status.message());
        }
    }

    @Test
    void aFormatOutOfScopeIsToldByItsContentOrItsPrefixToo() {
        byte[] hdf = "\u0089HDF\r\n\032\n".getBytes(StandardCharsets.ISO_8859_1);
        assertTrue(new Magick().BlobToImage((Object) hdf).message().contains("HDF is out of"));
        assertTrue(new Magick().Read("scan:").message().contains("scanner is out of"));
    }
}
