package org.polymagick.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import net.coobird.thumbnailator.Thumbnails;
import org.polymagick.Magick;

/** The process of a {@link Contender} that is a Java library. */
public final class JavaWorker {
    private JavaWorker() {}

    public static void main(String[] arguments) throws IOException {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] fields = line.split("\t", -1);
            long start = System.nanoTime();
            if (arguments[0].equals("PolyMagick")) {
                polyMagick(fields);
            } else {
                thumbnailator(fields);
            }
            System.out.println((System.nanoTime() - start) / 1e6);
        }
    }

    private static void polyMagick(String[] fields) {
        Magick image = Magick.open(Path.of(fields[1]));
        image.mogrify(
                fields[0],
                fields[3] + "x" + fields[4],
                fields[0].equals("Resize") ? Map.of("filter", "Lanczos") : Map.of());
        image.write(Path.of(fields[2]), fields[2].endsWith(".png") ? Map.of() : Map.of("quality", fields[5]));
    }

    private static void thumbnailator(String[] fields) throws IOException {
        Thumbnails.Builder<File> builder =
                Thumbnails.of(fields[1]).size(Integer.parseInt(fields[3]), Integer.parseInt(fields[4]));
        (fields[2].endsWith(".png") ? builder : builder.outputQuality(Integer.parseInt(fields[5]) / 100.0))
                .toFile(fields[2]);
    }
}
