package org.polymagick.internal.codec;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;

/** How the bytes of one of a file's {@link Lines} stand for pixels. */
public interface PixelLayout {
    /** The shape of a picture of that size. */
    Shape shape(int width, int height);

    /** Turns a line into a row. Several threads call it at once. */
    void unpack(byte[] line, float[][] row, int width);

    /** The pixels, with what the layout tells about them. */
    default Image image(Pixels pixels) {
        return Image.of(pixels);
    }
}
