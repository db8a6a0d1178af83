package org.polymagick.web.internal.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.web.internal.studio.Trial.step;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.job.Scope;
import org.polymagick.value.MagickException;

/** What the server answers the page. */
class RoutesTest {
    private static final Pictures PICTURES = new Pictures();
    private static final Recipe.Step NEGATE = step("Negate", Map.of());

    private static Studio studio;
    private static Client client;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        studio = new Studio(PICTURES, 0);
        client = new Client(studio.address());
    }

    @AfterAll
    static void stop() {
        studio.close();
    }

    private static Magick plain(String colour) {
        return Magick.open("xc:" + colour, Map.of("size", "40x30")).set("depth", 8);
    }

    private static Recipe recipe(Magick images, Recipe.Step... steps) {
        return new Recipe(PICTURES.add(Origin.file("a.png"), images).id(), List.of(steps));
    }

    private static Client.Answer ask(String route, Recipe recipe, Map<String, ?> more) {
        Map<String, Object> body = new HashMap<>(more);
        body.put("recipe", recipe);
        return client.post("api/" + route, body);
    }

    private static Map<String, ?> part(int x, int y, int width, int height) {
        return Map.of("part", Map.of("x", x, "y", y, "width", width, "height", height));
    }

    private static List<String> statuses(Recipe recipe) {
        return client.post("api/result", recipe).json().getAsJsonObject().getAsJsonArray("statuses").asList().stream()
                .map(status -> status.getAsJsonObject().get("text").getAsString())
                .toList();
    }

    @Test
    void aViewIsAPartOfTheDownload() {
        Recipe recipe = recipe(
                Magick.open("rose:"),
                step("Rotate", Map.of("degrees", "20")),
                step("Blur", Map.of("sigma", "2")),
                step("AddNoise", Map.of()));
        Magick download = Magick.open(
                        ask("download", recipe, Map.of("format", "PNG")).body())
                .set("page", "0x0+0+0");

        Magick view = Magick.open(ask("view", recipe, part(10, 20, 30, 15)).body());

        assertEquals(download.crop("30x15+10+20").get("signature"), view.get("signature"));
    }

    @Test
    void aSmallViewAveragesThePixelsAndADraftPicksThem() {
        Recipe stripes = recipe(plain("black"), step("Fx", Map.of("expression", "i % 2")));

        Magick view = Magick.open(
                ask("view", stripes, Map.of("across", 10, "down", 10)).body());
        Magick draft = Magick.open(ask("view", stripes, Map.of("across", 10, "down", 10, "isDraft", true))
                .body());

        assertEquals("10x8 0.5", view.get("%wx%h %[fx:round(10 * p{5,4}) / 10]"));
        assertEquals("10x8 0.5", draft.get("%wx%h %[fx:abs(p{5,4} - 0.5)]"));
    }

    @Test
    void aMaskThatAStepLeavesDoesNotBendTheView() {
        Recipe mask = recipe(plain("black"));
        Recipe recipe = recipe(plain("red"), step("Mask", Map.of("mask", String.valueOf(mask.picture()))), NEGATE);

        assertEquals(
                "4x3 FF0000",
                Magick.open(ask("view", recipe, part(9, 9, 4, 3)).body()).get("%wx%h %[hex:p{0,0}]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            #336699         | 8  | 51 102 153        | #336699
            #33669980       | 8  | 51 102 153 128    | #33669980
            #000100020003   | 16 | 1 2 3             | #000000
            cmyk(255,0,0,0) | 8  | 255 0 0 0         | #00FFFF
            """)
    void aPixelComesInThePicturesOwnChannelsAndDepth(String colour, int depth, String samples, String hex) {
        Recipe recipe =
                recipe(Magick.open("xc:" + colour, Map.of("size", "4x4")).set("depth", depth));

        Pixel pixel = new Gson().fromJson(ask("pixel", recipe, part(2, 3, 1, 1)).json(), Pixel.class);

        assertEquals(new Pixel(List.of(samples.split(" ", -1)), hex), pixel);
    }

    @Test
    void theHistogramCountsEveryPixel() {
        Recipe recipe = recipe(plain("#336699"), new Recipe.Step("Negate", Map.of(), Map.of(), "10x10+5+5", false));

        Histogram histogram =
                new Gson().fromJson(ask("histogram", recipe, Map.of()).json(), Histogram.class);

        long[] green = new long[256];
        green[0x66] = 40 * 30 - 100;
        green[0xFF - 0x66] = 100;
        assertEquals(List.of("Red", "Green", "Blue"), histogram.channels());
        assertArrayEquals(green, histogram.counts()[1]);
    }

    @Test
    void aStepThatFailsHasItsStatusAndIsLeftOutOfThePictureAndTheScripts() {
        Recipe recipe =
                recipe(plain("red"), step("Blur", Map.of("sigma", "soft")), step("Statistics", Map.of()), NEGATE);

        List<String> statuses = statuses(recipe);
        JsonObject scripts = ask("scripts", recipe, Map.of("format", "JPEG", "quality", 80))
                .json()
                .getAsJsonObject();

        assertTrue(statuses.get(0).startsWith("Exception 410: Blur, parameter 'sigma': 'soft'"), statuses.get(0));
        assertEquals(
                List.of("Exception 410: 'Statistics' is not an operator that makes a picture", ""),
                statuses.subList(1, 3));
        assertEquals("00FFFF", Magick.open(ask("view", recipe, Map.of()).body()).get("%[hex:p{0,0}]"));
        assertEquals("""
                Magick.open('a.png', { seed: 1 })
                    .negate()
                    .write('a-edited.jpg', { quality: 80 });
                """, scripts.get("js").getAsString());
        assertEquals("""
                polymagick convert -seed 1 a.png \\
                    -negate \\
                    -quality 80 a-edited.jpg
                """, scripts.get("convert").getAsString());
    }

    @Test
    void noStepReadsOrWritesAFileOfTheServers() {
        Path secret = folder.resolve("secret.png");
        plain("lime").write(secret);
        Path report = folder.resolve("report.txt");
        Recipe recipe = recipe(
                plain("red"),
                step("Draw", Map.of("primitive", "image Over 0,0 0,0 '" + secret + "'")),
                step("Profile", Map.of("name", secret.toString())),
                step("Annotate", Map.of("text", "a", "font", "@" + secret)),
                step("Montage", Map.of("texture", secret.toString())),
                step("Identify", Map.of("file", report.toString())),
                step("Write", Map.of("filename", report.toString())),
                step("Set", Map.of("read-folders", "all")));

        List<String> codes = statuses(recipe).stream()
                .map(status -> status.replaceAll("Exception (\\d+).*", "$1"))
                .toList();

        assertEquals(List.of("499", "499", "499", "410", "410", "410", "410"), codes);
        assertFalse(report.toFile().exists());
    }

    @Test
    void anUploadedDrawingReadsNoFileOfTheServers() {
        Path secret = folder.resolve("secret.png");
        plain("lime").write(secret);

        Client.Answer opened =
                client.upload("a.mvg", ("viewbox 0 0 9 9 image Over 0,0 0,0 '" + secret + "'").getBytes(UTF_8));
        Client.Answer last = opened.status() != 200
                ? opened
                : ask(
                        "view",
                        new Recipe(opened.json().getAsJsonObject().get("id").getAsInt(), List.of()),
                        Map.of());

        assertTrue(last.text().startsWith("Exception 499"), last.text());
    }

    @Test
    void anUploadThatIsCutOffOpensWithAWarningAndOneThatIsNoPictureIsNamed() {
        byte[] whole = Magick.open("logo:").imageToBlob("jpg").get(0);

        JsonObject cut = client.upload("cut.jpg", Arrays.copyOf(whole, whole.length / 2))
                .json()
                .getAsJsonObject();
        Client.Answer page = client.upload("<b>.jpg", "<!doctype html><html></html>".getBytes(UTF_8));

        assertTrue(cut.get("warning").getAsString().matches("Exception 325: .*'cut.jpg'.*"), cut.toString());
        assertEquals(422, page.status());
        assertEquals("text/plain; charset=utf-8", page.header("Content-Type"));
        assertTrue(page.text().contains("'<b>.jpg'"), page.text());
    }

    @Test
    void aFormatThatOnlyItsExtensionTellsOpens() {
        JsonElement opened =
                client.upload("old.MTV", plain("red").imageToBlob("mtv").get(0)).json();

        assertEquals("MTV", opened.getAsJsonObject().get("format").getAsString());
    }

    @Test
    void aDownloadThatLacksAFailedStepSaysSo() {
        Recipe recipe = recipe(plain("red"), step("Blur", Map.of("sigma", "<b>\r\nSet-Cookie: a=1")), NEGATE);

        Client.Answer download = ask("download", recipe, Map.of("format", "PNG"));

        assertEquals("00FFFF", Magick.open(download.body()).get("%[hex:p{0,0}]"));
        assertTrue(URLDecoder.decode(download.header("Studio-Warning"), StandardCharsets.UTF_8)
                .startsWith("Exception 410: the file lacks a step that failed: Blur, parameter 'sigma': '<b>"));
        assertNull(download.header("Set-Cookie"));
    }

    @ParameterizedTest
    @CsvSource({"twin.v1.png, twin.v1-2.png, twin.v1-3.png", "twin, twin-2, twin-3", ".twin, .twin-2, .twin-3"})
    void differentPicturesOfOneNameAreNumberedAndTheSameOneIsNot(String name, String second, String third) {
        List<String> titles = Stream.of("red", "blue", "red", "lime", "blue")
                .map(colour ->
                        client.upload(name, plain(colour).imageToBlob("png").get(0)))
                .map(answer -> answer.json().getAsJsonObject().get("title").getAsString())
                .toList();

        assertEquals(List.of(name, second, name, third, second), titles);
    }

    @Test
    void aNameWithLineBreaksAddsNoHeader() {
        JsonObject opened = client.upload(
                        "é\"\r\nSet-Cookie: a=1.png",
                        plain("red").imageToBlob("png").get(0))
                .json()
                .getAsJsonObject();

        Client.Answer download =
                ask("download", new Recipe(opened.get("id").getAsInt(), List.of()), Map.of("format", "PNG8"));

        assertEquals(
                "attachment; filename*=UTF-8''%C3%A9_Set-Cookie_a_1-edited.png",
                download.header("Content-Disposition"));
        assertNull(download.header("Set-Cookie"));
    }

    @Test
    void everyFormatThatIsOfferedDownloadsWhatItsScriptWrites() {
        Recipe recipe = recipe(Magick.open("rose:").resize("32x32!").set("filename", "a.png"), NEGATE);
        Picture picture = PICTURES.get(recipe.picture());
        List<String> different = new ArrayList<>();
        for (Forms.Format format : Forms.ofCatalogue().formats()) {
            if (!Catalog.requireFormat(format.name()).has(Trait.DELEGATED)) {
                Client.Answer download = ask("download", recipe, Map.of("format", format.name()));
                Target target = Target.of(picture, format.name(), null);
                Scope.run(
                        folder,
                        () -> different.addAll(
                                isWritten(download, picture, target) ? List.of() : List.of(format.name())));
            }
        }

        assertEquals(List.of(), different);
    }

    /** A format that needs what the picture lacks, such as ICC, must be refused by both. */
    private boolean isWritten(Client.Answer download, Picture picture, Target target) {
        Magick images = picture.frames().set("write-folders", "all").negate();
        if (images.Write(target.written()).isError()) {
            return download.status() == 422;
        }
        try {
            return Arrays.equals(
                    download.body(), Files.readAllBytes(folder.resolve(target.stem() + target.extension())));
        } catch (IOException e) {
            return false;
        }
    }

    @Test
    void framesInAFormatThatHoldsOneComeAsAnArchive() throws IOException {
        Client.Answer download = ask("download", recipe(plain("red").push(plain("blue"))), Map.of("format", "BMP"));

        List<String> files = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(download.body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.add(
                        entry.getName() + " " + Magick.open(zip.readAllBytes()).get("%[hex:p{0,0}]"));
            }
        }
        assertEquals(List.of("a-edited-0.bmp FF0000", "a-edited-1.bmp 0000FF"), files);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{",
                "[]",
                "{}",
                "{\"recipe\": {\"picture\": 0, \"steps\": []}}",
                "{\"recipe\": {\"steps\": [{}]}}",
                "{\"recipe\": {\"steps\": [null]}}"
            })
    void aMalformedRequestGetsAStatus(String body) {
        Client.Answer answer = client.post("api/view", body);

        assertEquals(422, answer.status());
        assertTrue(answer.text().startsWith("Exception 410: "), answer.text());
    }

    @Test
    void workStopsWhenThePageGivesUpItsRequest() throws Exception {
        CountDownLatch begun = new CountDownLatch(1);
        CompletableFuture<Integer> code = new CompletableFuture<>();
        studio.route("GET", "api/endless", exchange -> {
            Magick endless = plain("red").monitor(exchange.monitor());
            begun.countDown();
            try {
                while (!code.isDone()) {
                    endless.clone().sync();
                }
            } catch (MagickException e) {
                code.complete(e.status().code());
            }
        });

        try (Socket socket = client.start("GET", studio.address().getPath() + "api/endless", Map.of(), new byte[0])) {
            begun.await();
            assertTrue(socket.isConnected() && !code.isDone());
        }

        assertEquals(485, code.completeOnTimeout(0, 1, TimeUnit.MINUTES).get());
    }

    @Test
    void aCancelledStepIsNotRememberedAsFailed() {
        Workbench workbench = new Workbench(PICTURES);
        Recipe recipe = recipe(plain("red"), step("Normalize", Map.of()));

        assertThrows(
                MagickException.class, () -> workbench.run(recipe, (task, done, total) -> !task.equals("Mogrify")));

        assertTrue(workbench
                .run(recipe, (task, done, total) -> true)
                .statuses()
                .get(0)
                .isOk());
    }
}
