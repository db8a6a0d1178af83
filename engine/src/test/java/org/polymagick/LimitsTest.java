package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.testing.Examples;
import org.polymagick.value.Status;

class LimitsTest {
    private static Magick picture() {
        return new Magick(Map.of("size", "7x5")).read("gradient:red-blue");
    }

    private static void assertRefused(String limit, Status status) {
        assertEquals(400, status.code(), status::toString);
        assertTrue(status.message().matches(".* the " + limit + " of \\d.*raise it.*"), status::toString);
    }

    private static Status statusOf(Magick image, String method, Object... arguments) {
        image.invoke(method, arguments);
        return image.status();
    }

    @Test
    void refusesATinyPngThatClaimsTenGigapixels() {
        byte[] file = new Magick().read("xc:red").imageToBlob("png").get(0);
        ByteBuffer header = ByteBuffer.wrap(file).putInt(16, 100_000).putInt(20, 100_000);
        CRC32 sum = new CRC32();
        sum.update(file, 12, 17);
        header.putInt(29, (int) sum.getValue());
        assertRefused("area-limit", new Magick().BlobToImage((Object) file));
    }

    @Test
    void refusesAHugeResize() {
        assertRefused("area-limit", picture().Resize("900000x900000"));
    }

    @Test
    void refusesDeepNestingAndSurvivesARaisedLimit() {
        String deep = "(".repeat(20_000) + "u" + ")".repeat(20_000);
        assertRefused("nesting-limit", statusOf(picture(), "Fx", deep));
        assertEquals(
                400, statusOf(picture().set("nesting-limit", 1e9), "Fx", deep).code());
        assertTrue(statusOf(picture(), "Fx", "(".repeat(190) + "u" + ")".repeat(190))
                .isOk());
    }

    @Test
    void theNestingLimitGovernsDrawings() {
        String mvg = "push graphic-context ".repeat(9) + "point 1,1" + " pop graphic-context".repeat(9);
        assertTrue(picture().Draw(Map.of("primitive", mvg)).isOk());
        assertRefused("nesting-limit", picture().set("nesting-limit", 8).Draw(Map.of("primitive", mvg)));
        byte[] svg = ("<svg xmlns='http://www.w3.org/2000/svg' width='4' height='4'>" + "<g>".repeat(9)
                        + "</g>".repeat(9) + "</svg>")
                .getBytes(StandardCharsets.UTF_8);
        assertRefused("nesting-limit", new Magick().set("nesting-limit", 8).BlobToImage((Object) svg));
    }

    @Test
    void theKernelLimitGovernsEveryRadius() {
        List<String> ungoverned = new ArrayList<>();
        for (String name : Catalog.operatorNames()) {
            OperatorSpec spec = Catalog.operator(name);
            if (spec.parameter("radius") != null) {
                Map<String, Object> arguments = Examples.arguments(spec, picture());
                arguments.put("radius", 40);
                Status status = statusOf(picture().set("kernel-limit", 31), spec.name(), arguments);
                if (!status.message().contains("kernel-limit of 31")) {
                    ungoverned.add(name);
                }
            }
        }
        assertEquals(List.of(), ungoverned);
        assertEquals(
                400,
                picture()
                        .Morphology(Map.of("method", "Dilate", "kernel", "Square:9999"))
                        .code());
        assertRefused(
                "kernel-limit",
                picture().set("kernel-limit", 31).Morphology(Map.of("method", "Dilate", "kernel", "Disk:20")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "gif", "tiff", "miff"})
    void theMetadataAndDataLimitsGovernEveryFile(String format) {
        byte[] file =
                picture().set("comment", "x".repeat(5000)).imageToBlob(format).get(0);
        assertTrue(new Magick()
                        .set("metadata-limit", 6000)
                        .BlobToImage((Object) file)
                        .code()
                < 300);
        assertRefused("metadata-limit", new Magick().set("metadata-limit", 4000).BlobToImage((Object) file));
        assertRefused("data-limit", new Magick().set("data-limit", 50).BlobToImage((Object) file));
    }

    @Test
    void theListLimitsGovernWhatBuildsAList() {
        Magick three = picture().set("frame-limit", 3).push(picture(), picture());
        assertRefused("frame-limit", statusOf(three, "Push", picture()));
        assertEquals(3, three.size());
        assertRefused("frame-limit", picture().set("frame-limit", 3).Crop("2x2@"));
        assertRefused("list-area-limit", statusOf(picture().set("list-area-limit", 100), "Morph", 5));
        assertRefused("list-area-limit", statusOf(picture().set("list-area-limit", 60), "Push", picture()));
    }

    @Test
    void anExtremeParameterGivesAPictureOrAnOrdinaryError() {
        List<String> faults = new ArrayList<>();
        int pictures = 0;
        Magick small = picture().set("area-limit", 2000, "kernel-limit", 41, "frame-limit", 50);
        for (String name : Catalog.operatorNames()) {
            OperatorSpec spec = Catalog.operator(name);
            for (Map<String, Object> arguments : Examples.extremes(spec, small)) {
                Magick image = (Magick) small.invoke("clone");
                // Counting reports ends what merely lasts, such as a billion iterations.
                int[] reports = {0};
                image.monitor((task, done, total) -> ++reports[0] < 8);
                Magick result = image.invoke(spec.name(), arguments) instanceof Magick made ? made : image;
                Status status = image.status().isError() ? image.status() : statusOf(result, "Get", "signature");
                pictures += status.isError() ? 0 : 1;
                if (status.code() == 465 || status.message().contains("Java heap")) {
                    faults.add(name + arguments + ": " + status);
                }
            }
        }
        assertEquals(List.of(), faults);
        assertTrue(pictures > 500, "only " + pictures + " calls got past their arguments");
    }
}
