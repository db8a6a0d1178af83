package org.polymagick.internal.codec.canvas;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/** One period of a pattern in two greys, which run from 0 to 255. */
record Motif(int width, int height, int ink, int paper, Marks marks) {
    /** Which pixels of the period are inked. */
    interface Marks {
        boolean at(int x, int y);
    }

    /** Black on white. */
    Motif(int width, int height, Marks marks) {
        this(width, height, 0, 255, marks);
    }

    Motif transposed() {
        return new Motif(height, width, ink, paper, (x, y) -> marks.at(y, x));
    }

    Motif mirrored() {
        return new Motif(width, height, ink, paper, (x, y) -> marks.at(width - 1 - x, y));
    }

    /** With the marks of another of the same size. */
    Motif and(Motif other) {
        return new Motif(width, height, ink, paper, (x, y) -> marks.at(x, y) || other.marks.at(x, y));
    }

    /** With a copy of itself half a period across and down. */
    Motif staggered() {
        return and(new Motif(width, height, (x, y) -> marks.at((x + width / 2) % width, (y + height / 2) % height)));
    }

    Image image() {
        return Image.of(Pixels.generate(new Shape(width, height, 1, false, SampleType.BYTE), () -> (y, row) -> {
            for (int x = 0; x < width; x++) {
                row[0][x] = Samples.ofByte(marks.at(x, y) ? ink : paper);
            }
        }));
    }
}
