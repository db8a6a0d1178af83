package org.polymagick.internal.codec.miff;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.TileMap;

/** The names of a montage's tiles, which follow a header that has the keyword {@code montage} and end at a zero byte. */
final class MiffDirectory {
    /** Ends each name. Older versions of ImageMagick wrote a line feed. */
    private static final byte END_OF_NAME = (byte) 0xFF;

    private MiffDirectory() {}

    static List<String> read(ByteBuffer in) {
        List<String> names = new ArrayList<>();
        ByteArrayOutputStream name = new ByteArrayOutputStream();
        for (byte next; in.hasRemaining() && (next = in.get()) != 0; ) {
            if (next == END_OF_NAME || next == '\n') {
                names.add(name.toString(StandardCharsets.UTF_8));
                name.reset();
            } else {
                name.write(next);
            }
        }
        if (name.size() > 0) {
            names.add(name.toString(StandardCharsets.UTF_8));
        }
        return names;
    }

    /** Writes nothing unless the image is a montage. */
    static void write(Image image, OutputStream out) throws IOException {
        TileMap tiles = TileMap.of(image);
        if (tiles != null) {
            for (String name : tiles.names()) {
                out.write(name.getBytes(StandardCharsets.UTF_8));
                out.write(END_OF_NAME);
            }
            out.write(0);
        }
    }
}
