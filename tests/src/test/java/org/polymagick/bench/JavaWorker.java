package org.polymagick.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import net.coobird.thumbnailator.Thumbnails;
import org.polymagick.Magick;

/** The process of a {@link Contender} that is a Java library. */
public final class JavaWorker {
    private static final int JOBS_PER_LANE = 3;
    private static final List<Double> SHARPEN =
            List.of(-0.125, -0.125, -0.125, -0.125, 2.0, -0.125, -0.125, -0.125, -0.125);

    private Magick photo = new Magick();
    private Magick mirror = new Magick();

    private JavaWorker() {}

    public static void main(String[] arguments) throws IOException {
        JavaWorker worker = new JavaWorker();
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] request = line.split("\t", 2);
            String[] fields = request[1].split("\t", -1);
            long start = System.nanoTime();
            int jobs = 1;
            switch (arguments[0].equals("PolyMagick") ? request[0] : "thumbnailator") {
                case "fit" -> fit(fields);
                case "blur" -> write(Magick.open(Path.of(fields[0])).blur("0x" + fields[3]), fields);
                case "rotate" -> write(Magick.open(Path.of(fields[0])).rotate(Double.parseDouble(fields[3])), fields);
                case "chain" -> chain(fields);
                case "crowd" -> jobs = crowd(Integer.parseInt(fields[0]), Arrays.copyOfRange(fields, 2, fields.length));
                case "steady" ->
                    jobs = steady(Integer.parseInt(fields[0]), Long.parseLong(fields[1]), Path.of(fields[2]));
                case "convert" ->
                    Magick.open(Path.of(fields[0])).write(Path.of(fields[1]), Map.of("quality", fields[2]));
                case "load" -> worker.load(fields);
                case "apply" -> worker.apply(List.of(fields), 1);
                case "many" -> worker.apply(List.of(fields).subList(1, fields.length), Integer.parseInt(fields[0]));
                case "montage" -> montage(fields);
                default -> thumbnailator(fields);
            }
            System.out.println((System.nanoTime() - start) / 1e6 / jobs);
        }
    }

    private static void fit(String[] fields) {
        Magick image = Magick.open(Path.of(fields[0]));
        image.mogrify(
                fields[3],
                fields[4] + "x" + fields[5],
                fields[3].equals("Resize") ? Map.of("filter", "Lanczos") : Map.of());
        write(image, fields);
    }

    private static void chain(String[] fields) {
        Magick image = Magick.open(Path.of(fields[0])).shave(fields[3] + "x" + fields[3]);
        image.mogrify("Resize", fields[4] + "%", Map.of("filter", "Triangle"));
        image.mogrify("Convolve", Map.of("coefficients", SHARPEN));
        write(image, fields);
    }

    private static void write(Magick image, String[] fields) {
        image.write(Path.of(fields[1]), fields[1].endsWith(".png") ? Map.of() : Map.of("quality", fields[2]));
    }

    /** Returns how many jobs it ran. The first lane writes the file that was asked for. */
    private static int crowd(int lanes, String[] fields) {
        inLanes(lanes, lane -> {
            String[] own = fields.clone();
            own[1] = lane == 0 ? own[1] : own[1].replaceFirst("\\.\\w+$", "-" + lane + "$0");
            IntStream.range(0, JOBS_PER_LANE).forEach(job -> fit(own));
        });
        return lanes * JOBS_PER_LANE;
    }

    /** Returns how many thumbnails it made. */
    private static int steady(int lanes, long seconds, Path photo) {
        long start = System.nanoTime();
        AtomicInteger made = new AtomicInteger();
        inLanes(lanes, lane -> {
            while (System.nanoTime() - start < seconds * 1e9) {
                Magick.open(photo).thumbnail("400x400>").imageToBlob(Map.of("magick", "jpeg", "quality", 80));
                made.incrementAndGet();
            }
        });
        return made.get();
    }

    private static void inLanes(int lanes, IntConsumer work) {
        CompletableFuture.allOf(IntStream.range(0, lanes)
                        .mapToObj(lane ->
                                CompletableFuture.runAsync(() -> work.accept(lane), each -> new Thread(each).start()))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
    }

    private void load(String[] fields) {
        photo = Magick.open(Path.of(fields[0])).scale(fields[1]).set("depth", 8).condense();
        mirror = photo.clone().flop().condense();
    }

    private void apply(List<String> call, int times) {
        // Condense gives the clone pixels of its own, so that nothing measured in an earlier run is remembered.
        Magick image = photo.clone().condense();
        Object result = image;
        for (int i = 0; i < times; i++) {
            Map<String, Object> named = new HashMap<>();
            for (String field : call.subList(1, call.size())) {
                String[] pair = field.split("=", 2);
                named.put(pair[0], value(pair[1], i * 37 % 2600, i * 91 % 2100));
            }
            result = image.mogrify(call.get(0), named);
        }
        if (result instanceof Magick computed) {
            computed.sync();
        }
    }

    private Object value(String text, int x, int y) {
        if (text.startsWith("[")) {
            return List.of(text.substring(1, text.length() - 1).split(",", -1));
        } else if (text.matches("@.+")) {
            return Magick.open(text.substring(1));
        }
        return text.equals("@")
                ? mirror
                : text.replace("$x", "" + x)
                        .replace("$y", "" + y)
                        .replace("$X", "" + (x + 40))
                        .replace("$Y", "" + (y + 40));
    }

    private static void montage(String[] fields) {
        Magick photos = Magick.open(Collections.nCopies(Integer.parseInt(fields[1]), Path.of(fields[0])));
        ((Magick) photos.mogrify("Montage", Map.of("geometry", "200x200+4+4"))).write(Path.of(fields[2]));
    }

    private static void thumbnailator(String[] fields) throws IOException {
        Thumbnails.Builder<File> builder =
                Thumbnails.of(fields[0]).size(Integer.parseInt(fields[4]), Integer.parseInt(fields[5]));
        (fields[1].endsWith(".png") ? builder : builder.outputQuality(Integer.parseInt(fields[2]) / 100.0))
                .toFile(fields[1]);
    }
}
