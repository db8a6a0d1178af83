package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.operator.Callback;
import org.polymagick.testing.Examples;
import org.polymagick.value.MagickException;
import org.polymagick.value.ProgressMonitor;
import org.polymagick.value.Status;

class ProgressTest {
    private static Magick picture(String size) {
        return new Magick(Map.of("size", size)).read("gradient:red-blue");
    }

    private static ProgressMonitor cancellingAt(int call) {
        int[] calls = {0};
        return (task, done, total) -> ++calls[0] < call;
    }

    @Test
    void reportsRiseToTheirTotalsOnTheCallingThread() {
        Thread caller = Thread.currentThread();
        Map<String, Long> left = new LinkedHashMap<>();
        Magick image = picture("600x900").monitor((task, done, total) -> {
            assertSame(caller, Thread.currentThread());
            assertTrue(total - done <= left.getOrDefault(task, total));
            left.put(task, total - done);
            return true;
        });
        image.blur("0x2").imageToBlob("png");
        assertTrue(left.keySet().containsAll(List.of("Blur", "ImageToBlob", "ImageToBlob, pass 1")), left::toString);
        assertTrue(left.values().stream().allMatch(rest -> rest == 0), left::toString);
    }

    @Test
    void everyOperatorCanBeCancelledAtItsFirstReportOrBeInterrupted() {
        Magick original = picture("12x9");
        for (String name : Catalog.operatorNames()) {
            OperatorSpec spec = Catalog.operator(name);
            Map<String, Object> arguments = Examples.arguments(spec, original);
            Magick image = picture("12x9").monitor(cancellingAt(1));
            image.invoke(spec.name(), arguments);
            int cancelled = image.status().code();
            image.monitor(null);
            Thread.currentThread().interrupt();
            try {
                image.invoke(spec.name(), arguments);
            } finally {
                Thread.interrupted();
            }
            assertEquals(List.of(485, 485), List.of(cancelled, image.status().code()), name + ": " + image.status());
            assertEquals(original.get("signature"), image.get("signature"), name);
        }
    }

    @Test
    void theLastReportOfAnOperatorOrAReadStillCancels() {
        Magick image = picture("12x9").monitor((task, done, total) -> done < total);
        assertEquals(485, image.Resize("5x5!").code());
        assertEquals(485, image.Read("xc:red").code());
        assertEquals("Magick[12x9]", image.toString());
    }

    @Test
    void aWriteThatIsCancelledInAPassLeavesTheOldFile(@TempDir Path folder) throws Exception {
        for (String format : List.of("png", "jpg", "gif", "webp", "tiff", "bmp", "pdf", "psd", "miff", "ppm")) {
            Path file = Files.writeString(folder.resolve("old." + format), "old");
            assertEquals(
                    485, picture("90x60").monitor(cancellingAt(2)).Write(file).code(), format);
            assertEquals("old", Files.readString(file));
        }
    }

    @Test
    void whatTheMonitorThrowsReachesTheCallerUnchanged() {
        MagickException own = new MagickException(Status.of(410, "mine"), null);
        Magick image = picture("12x9").monitor((task, done, total) -> {
            throw own;
        });
        assertSame(own, assertThrows(MagickException.class, () -> image.Resize("5x5")));
        assertEquals("Magick[12x9]", image.toString());
    }

    @Test
    void aScriptsFunctionCancelsOnlyWithFalse() {
        Magick image = picture("12x9");
        assertTrue(image.set("monitor", (Callback) values -> null).Flip().isOk());
        assertTrue(image.set("monitor", (Callback) values -> 0).Flip().isOk());
        assertEquals(
                485, image.set("monitor", (Callback) values -> false).Flip().code());
    }

    @Test
    void theMonitorOptionPrintsUntilItIsTakenBack() {
        PrintStream standard = System.err;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setErr(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        try {
            Magick.command(
                    "convert", "-size", "9x7", "gradient:", "-monitor", "-trim", "+monitor", "-flip", "-trim", "null:");
            picture("9x7").set("monitor", true).flop();
        } finally {
            System.setErr(standard);
        }
        String printed = bytes.toString(StandardCharsets.UTF_8);
        assertTrue(printed.contains("-trim, pass 1: 7 of 7, 100% complete"), printed);
        assertTrue(printed.contains("Flop: 1 of 1, 100% complete"), printed);
        assertFalse(printed.contains("-flip"), printed);
    }
}
