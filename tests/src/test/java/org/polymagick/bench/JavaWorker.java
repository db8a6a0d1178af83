package org.polymagick.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.coobird.thumbnailator.Thumbnails;
import org.polymagick.Magick;

/** The process of a {@link Contender} that is a Java library. */
public final class JavaWorker {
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
            switch (arguments[0].equals("PolyMagick") ? request[0] : "thumbnailator") {
                case "fit" -> fit(fields);
                case "load" -> worker.load(fields);
                case "apply" -> worker.apply(fields);
                default -> thumbnailator(fields);
            }
            System.out.println((System.nanoTime() - start) / 1e6);
        }
    }

    private static void fit(String[] fields) {
        Magick image = Magick.open(Path.of(fields[1]));
        image.mogrify(
                fields[0],
                fields[3] + "x" + fields[4],
                fields[0].equals("Resize") ? Map.of("filter", "Lanczos") : Map.of());
        image.write(Path.of(fields[2]), fields[2].endsWith(".png") ? Map.of() : Map.of("quality", fields[5]));
    }

    private void load(String[] fields) {
        photo = Magick.open(Path.of(fields[0])).scale(fields[1]).set("depth", 8).condense();
        mirror = photo.clone().flop().condense();
    }

    private void apply(String[] fields) {
        Map<String, Object> named = new HashMap<>();
        for (String field : Arrays.asList(fields).subList(1, fields.length)) {
            String[] pair = field.split("=", 2);
            named.put(
                    pair[0],
                    pair[1].equals("@")
                            ? mirror
                            : pair[1].startsWith("[")
                                    ? List.of(pair[1].replaceAll("[\\[\\]]", "").split(",", -1))
                                    : pair[1]);
        }
        // Condense gives the clone pixels of its own, so that nothing measured in an earlier run is remembered.
        if (photo.clone().condense().mogrify(fields[0], named) instanceof Magick result) {
            result.sync();
        }
    }

    private static void thumbnailator(String[] fields) throws IOException {
        Thumbnails.Builder<File> builder =
                Thumbnails.of(fields[1]).size(Integer.parseInt(fields[3]), Integer.parseInt(fields[4]));
        (fields[2].endsWith(".png") ? builder : builder.outputQuality(Integer.parseInt(fields[5]) / 100.0))
                .toFile(fields[2]);
    }
}
