package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polymagick.internal.job.Scratch;
import org.polymagick.testing.Jvm;

/** PITFALLS rows 17 and 18, and pictures that are larger than the heap. */
class EnduranceTest {
    private static final List<String> FORMATS = List.of("jpeg", "png", "gif", "tiff", "miff");

    /** Runs the named job in a small heap, and prints what the test is to check. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[1]);
        System.out.println(arguments[0].equals("soak") ? soak(folder) : outgrow(folder));
    }

    /** Together the images take over 25 times the heap. None is closed, and every tenth goes to disk. */
    private static String soak(Path folder) {
        Path file = folder.resolve("in.jpg");
        Magick.open("logo:").sample("200x150").write(file);
        List<Long> early = List.of();
        for (int i = 0; i < 10_000; i++) {
            new Magick(i % 10 == 0 ? Map.of("memory-limit", 0) : Map.of())
                    .read(file)
                    .rotate(90)
                    .sample("12x16")
                    .write(folder.resolve("out." + FORMATS.get(i % 7 % FORMATS.size())));
            early = i == 1000 ? held() : early;
        }
        List<Long> late = held();
        return (late.get(0) - early.get(0) < 2 << 20) + " " + (late.get(1) - early.get(1) < 3) + " " + late.get(2);
    }

    /** The bytes of the heap, the open files and the bytes of temporary files. */
    private static List<Long> held() {
        Scratch.reclaim();
        String[] handles = new File("/proc/self/fd").list();
        Runtime heap = Runtime.getRuntime();
        return List.of(
                heap.totalMemory() - heap.freeMemory(), handles == null ? 0L : handles.length, Scratch.bytesInUse());
    }

    /** Both the file and its pixels are larger than the heap. */
    private static String outgrow(Path folder) {
        Magick.open("xc:red", "xc:blue")
                .append(false)
                .sample("5000x4000!")
                .write(folder.resolve("a.ppm"), Map.of("depth", 8));
        Magick.open(folder.resolve("a.ppm")).rotate(90).write(folder.resolve("b.jpg"));
        return String.valueOf(Magick.open(folder.resolve("b.jpg"))
                .thumbnail("40x50")
                .get("%wx%h %[fx:p{20,5}.r>0.9] %[fx:p{20,45}.b>0.9]"));
    }

    @Test
    void tenThousandImagesLeaveMemoryHandlesAndTemporaryFilesFlat(@TempDir Path folder) {
        assertEquals("true true 0", Jvm.output(EnduranceTest.class, List.of("-Xmx32m"), "soak", folder));
    }

    @Test
    void aPictureLargerThanTheHeapIsTurnedWrittenAndMadeSmall(@TempDir Path folder) {
        assertEquals("40x50 1 1", Jvm.output(EnduranceTest.class, List.of("-Xmx40m"), "outgrow", folder));
    }

    private static String job(Magick shared, int variant) {
        Magick image = shared.clone()
                .set(
                        "memory-limit",
                        variant % 2 == 0 ? "0" : "1GB",
                        "quality",
                        50 + variant,
                        "fill",
                        "gray" + variant * 9)
                .set("seed", variant)
                .rotate(variant * 15)
                .annotate(Map.of("text", "no. " + variant, "gravity", "center"))
                .spread(1);
        return HexFormat.of()
                .formatHex(
                        image.imageToBlob(FORMATS.get(variant % FORMATS.size())).get(0));
    }

    @Test
    void manyThreadsWithClonesOfOneObjectGiveTheBytesThatOneDoes() throws Exception {
        byte[] photo = Magick.open("logo:").imageToBlob("jpeg").get(0);
        Magick first = Magick.open(photo).resize("50%");
        List<String> alone =
                IntStream.range(0, 8).mapToObj(variant -> job(first, variant)).toList();
        Magick shared = Magick.open(photo).resize("50%");
        ExecutorService threads = Executors.newFixedThreadPool(24);
        try {
            List<Future<String>> results = threads.invokeAll(IntStream.range(0, 24)
                    .mapToObj(i -> {
                        Magick own = shared.clone();
                        return (Callable<String>) () -> job(own, i % 8);
                    })
                    .toList());
            for (int i = 0; i < results.size(); i++) {
                assertTrue(alone.get(i % 8).equals(results.get(i).get()), "variant " + i % 8);
            }
        } finally {
            threads.shutdownNow();
        }
    }
}
