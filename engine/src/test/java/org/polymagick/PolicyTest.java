package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** The policy binds every path into the engine. */
class PolicyTest {
    @TempDir
    Path inside;

    @TempDir
    Path outside;

    private Path secret;

    @BeforeEach
    void writeSecret() {
        secret = outside.resolve("secret.png");
        Magick.open("rose:").write(secret);
    }

    private Magick confined() {
        return new Magick(Map.of("read-folders", inside, "write-folders", inside, "allow", "indirect")).read("rose:");
    }

    private static void assertRefused(Object status, String cause) {
        assertEquals(499, ((Status) status).code(), status.toString());
        assertTrue(status.toString().contains(cause), status.toString());
    }

    @Test
    void filesInsideTheFoldersWork() {
        assertEquals(
                2,
                confined()
                        .write(inside.resolve("a.png"))
                        .read(inside + "/*.png")
                        .size());
    }

    @Test
    void noWayOfNamingAFileLeadsOutside() throws IOException {
        Path link = Files.createSymbolicLink(inside.resolve("link.png"), secret);
        Path font = Files.write(outside.resolve("a.ttf"), new byte[100]);
        Path drawing =
                Files.writeString(inside.resolve("a.mvg"), "viewbox 0 0 9 9 image Over 0,0 0,0 '" + secret + "'");
        List<Function<Magick, Object>> reads = List.of(
                image -> image.Read(secret),
                image -> image.Read(link),
                image -> image.Read(outside.resolve("missing.png")),
                image -> image.Read(inside + "/../" + outside.getFileName() + "/secret.png"),
                image -> image.Read(outside + "/*.png"),
                image -> image.Read("tile:" + secret, Map.of("size", "5x5")),
                image -> image.Read("label:@" + secret),
                image -> image.Read("mvg:" + drawing),
                image -> image.Ping(secret),
                image -> image.Profile(secret),
                image -> image.Montage(Map.of("texture", secret.toString())),
                image -> image.Draw("image Over 0,0 0,0 '" + secret + "'"),
                image -> image.Draw("@" + secret),
                image -> image.Annotate(Map.of("text", "a", "font", font)));
        reads.forEach(read -> assertRefused(read.apply(confined()), "read-folders"));
    }

    @Test
    void aPatternDoesNotTellWhatLiesOutside() {
        assertFalse(confined().Read(outside + "/*.png").message().contains("secret"));
    }

    @Test
    void nothingIsWrittenOutside() throws IOException {
        Path dangling = Files.createSymbolicLink(inside.resolve("link.png"), outside.resolve("new.png"));
        assertRefused(confined().Write(outside.resolve("new.png")), "write-folders");
        assertRefused(confined().Write(dangling), "write-folders");
        assertRefused(confined().Write("histogram:" + outside.resolve("new.png")), "write-folders");
        assertRefused(confined().Identify(Map.of("file", outside.resolve("new.txt"))), "write-folders");
        assertArrayEquals(new String[] {"secret.png"}, outside.toFile().list());
    }

    @Test
    void aDeniedFormatIsRefusedWhateverItIsCalledOrWrappedIn() throws IOException {
        Path disguised = Files.write(inside.resolve("a.gif"), Files.readAllBytes(secret));
        Magick.open(secret).write(inside.resolve("a.png.gz")).write("inline:" + inside.resolve("uri"));
        Magick image = new Magick(Map.of("denied-formats", "png")).read("rose:");
        for (Path file : List.of(disguised, inside.resolve("a.png.gz"), inside.resolve("uri"))) {
            assertRefused(image.Read(file), "forbid PNG");
        }
        assertRefused(image.Write(inside.resolve("b.png")), "forbid PNG");
        assertRefused(image.Write("png8:" + inside.resolve("b.png")), "forbid PNG");
        assertTrue(image.Write(inside.resolve("b.jpg")).isOk());
    }

    @Test
    void theUploadPresetTakesWebFormatsAndGeneratedImagesAlone() {
        Magick image = new Magick(Map.of("policy", "uploads")).read(secret, "xc:red", "label:Hi");
        assertEquals(3, image.size());
        assertRefused(image.BlobToImage(Magick.open("rose:").imageToBlob("miff")), "allowed-formats");
        assertRefused(image.Read("mpr:any"), "allowed-formats");
        assertRefused(image.Read("text:" + secret), "allowed-formats");
        assertEquals(400, image.Resize("20000x20000!").code());
    }

    @Test
    void settingsRefineThePreset() {
        Magick image = new Magick(Map.of("policy", "uploads", "allowed-formats", "web,miff", "area-limit", "200MP"));
        assertTrue(image.BlobToImage(Magick.open("rose:").imageToBlob("miff")).isOk());
        assertEquals(List.of(200_000_000L, 30), image.get("area-limit", "time-limit"));
    }

    @Test
    void oneObjectsRulesDoNotReachAnother() {
        confined().set("area-limit", 1);
        assertTrue(new Magick().Read(secret).isOk());
    }

    @Test
    void aMisspeltRuleIsRefused() {
        assertTrue(new Magick().Set("denied-formats", "pnng").message().contains("did you mean 'PNG'"));
        assertEquals(
                410, new Magick().Set("read-folders", inside.resolve("missing")).code());
        assertEquals(410, new Magick().Set("allow", "pipes and more").code());
        assertThrows(MagickException.class, () -> Magick.configure(Map.of("quality", 80)));
    }

    @Test
    void theProcessesRulesHoldForEveryObjectThatHasNoneOfItsOwn() {
        Magick earlier = new Magick();
        Magick.configure(Map.of("width-limit", 60));
        try {
            assertEquals(400, earlier.Read(secret).code());
            assertTrue(earlier.set("width-limit", 70).Read(secret).isOk());
        } finally {
            Magick.configure(Map.of("policy", "open"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void aTextComesFromAFileOnlyOnceThatIsAllowedAndHoldsNoEscapes(String charset) throws IOException {
        Path file = Files.writeString(inside.resolve("note.txt"), "100%w é\r\nend", Charset.forName(charset));
        assertEquals("@" + file, Magick.open("rose:").comment("@" + file).get("comment"));
        assertEquals("100%w é\nend", confined().comment("@" + file).get("comment"));
        assertEquals("@" + file, confined().comment(Magick.literal("@" + file)).get("comment"));
    }
}
