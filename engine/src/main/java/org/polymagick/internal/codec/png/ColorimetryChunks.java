package org.polymagick.internal.codec.png;

import java.nio.ByteBuffer;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Colorimetry;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;

/** gAMA and cHRM, whose numbers are in hundred-thousandths. */
final class ColorimetryChunks {
    private static final double SCALE = 100_000;

    private ColorimetryChunks() {}

    static Attributes readGamma(ByteBuffer body, Attributes attributes) {
        double gamma = body.getInt() / SCALE;
        return gamma > 0 && gamma < 1000 ? attributes.with(Colorimetry.GAMMA, gamma) : attributes;
    }

    static Attributes readPoints(ByteBuffer body, Attributes attributes) {
        Attributes all = attributes;
        for (Key<Colorimetry.Chromaticity> key : Colorimetry.POINTS) {
            all = all.with(key, new Colorimetry.Chromaticity(body.getInt() / SCALE, body.getInt() / SCALE));
        }
        return all;
    }

    /** Writes those that a file or the user has stated. */
    static void write(Image image, ChunkWriter chunks) {
        if (image.attributes().has(Colorimetry.GAMMA)) {
            chunks.write(
                    "gAMA",
                    ByteBuffer.allocate(Integer.BYTES)
                            .putInt(scaled(image.get(Colorimetry.GAMMA)))
                            .array());
        }
        if (Colorimetry.POINTS.stream().anyMatch(image.attributes()::has)) {
            ByteBuffer body = ByteBuffer.allocate(2 * Integer.BYTES * Colorimetry.POINTS.size());
            Colorimetry.POINTS.stream()
                    .map(image::get)
                    .forEach(point -> body.putInt(scaled(point.x())).putInt(scaled(point.y())));
            chunks.write("cHRM", body.array());
        }
    }

    private static int scaled(double value) {
        return (int) Math.round(value * SCALE);
    }
}
