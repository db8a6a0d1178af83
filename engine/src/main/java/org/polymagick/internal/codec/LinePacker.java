package org.polymagick.internal.codec;

import java.io.OutputStream;
import java.util.function.UnaryOperator;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;

/** Turns the rows of a grey or RGB picture into the lines of a file. */
public interface LinePacker {
    /** The bits in a pixel. */
    int bits();

    /** The line for a row, padded with zeros to that length. Several threads call it at once. */
    byte[] pack(float[][] row, Shape shape, int length);

    /** Writes the lines from the top down, each padded to a multiple of {@code unit} bytes. */
    default void write(Pixels pixels, int unit, OutputStream out) {
        write(pixels, unit, UnaryOperator.identity(), out);
    }

    /** The same, with each line put through {@code coder}, on any thread. */
    default void write(Pixels pixels, int unit, UnaryOperator<byte[]> coder, OutputStream out) {
        Shape shape = pixels.shape();
        int length = Lines.length(shape.width(), bits(), unit);
        Rows.write(pixels, row -> coder.apply(pack(row, shape, length)), out);
    }
}
