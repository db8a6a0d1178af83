package example;

import java.nio.file.Path;
import java.util.Map;
import org.polymagick.Magick;

/** Writes a thumbnail of the first file to the second. */
public final class Thumbnail {
    private Thumbnail() {}

    public static void main(String[] args) {
        Magick.open(Path.of(args[0])).thumbnail("200x200").write(Path.of(args[1]), Map.of("quality", 80));
    }
}
