package org.polymagick.internal.codec.png;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.jpeg.JpegCodec;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;

/**
 * A JPEG in chunks, with alpha as a second JPEG or as PNG image data (JNG 1.0).
 *
 * @param end its IEND chunk, unless the file is cut off
 */
record JngPicture(Image image, @Nullable Chunk end) {
    private static final int HEADER_BYTES = 16;
    private static final int ALPHA_DEPTH = 12;

    static JngPicture from(Chunk header) {
        if (!header.isIntact() || header.body().limit() != HEADER_BYTES) {
            throw Fault.CORRUPT.error("the JNG header is truncated or damaged");
        }
        ByteArrayOutputStream colors = new ByteArrayOutputStream();
        ByteArrayOutputStream lossyAlpha = new ByteArrayOutputStream();
        Chunk exactAlpha = null;
        // A 12-bit JPEG may follow the 8-bit one, which is enough.
        boolean separated = false;
        Chunk chunk = header.next();
        for (; chunk != null && !chunk.name().equals("IEND"); chunk = chunk.next()) {
            switch (chunk.name()) {
                case "JDAT" -> colors.writeBytes(separated ? new byte[0] : Bytes.of(chunk.body()));
                case "JDAA" -> lossyAlpha.writeBytes(Bytes.of(chunk.body()));
                case "IDAT" -> exactAlpha = exactAlpha == null ? chunk : exactAlpha;
                case "JSEP" -> separated = true;
                default -> {}
            }
        }
        if (chunk == null) {
            Fault.CORRUPT.warn("the JNG picture is truncated");
        }
        Image image = jpeg(colors);
        if (exactAlpha != null) {
            image = withAlpha(image, PngDecoder.bare(alphaHeader(header, image), exactAlpha));
        } else if (lossyAlpha.size() > 0) {
            image = withAlpha(image, jpeg(lossyAlpha).pixels());
        }
        return new JngPicture(image, chunk);
    }

    private static Image jpeg(ByteArrayOutputStream bytes) {
        return new JpegCodec()
                .decode(ByteBuffer.wrap(bytes.toByteArray()), Attributes.NONE)
                .get(0);
    }

    private static Header alphaHeader(Chunk header, Image image) {
        int depth = header.body().get(ALPHA_DEPTH);
        if (!ColorType.GRAY.allows(depth)) {
            throw Fault.CORRUPT.error("the JNG header gives alpha " + depth + " bits a sample");
        }
        return new Header(image.width(), image.height(), depth, ColorType.GRAY, false);
    }

    private static Image withAlpha(Image image, Pixels alpha) {
        if (!alpha.shape().size().equals(image.size())) {
            throw Fault.CORRUPT.error("the JNG picture and its alpha differ in size");
        }
        Shape shape = image.shape().withAlpha(true).withType(alpha.shape().type());
        return image.withPixels(Zip.of(shape, List.of(image.pixels(), alpha), () -> (rows, row) -> {
            for (int c = 0; c < shape.channels(); c++) {
                System.arraycopy(c < shape.colors() ? rows[0][c] : rows[1][0], 0, row[c], 0, shape.width());
            }
        }));
    }
}
