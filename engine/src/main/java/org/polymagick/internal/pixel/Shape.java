package org.polymagick.internal.pixel;

import org.polymagick.internal.job.Job;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/**
 * The size and layout of pixels. Making one checks the size against the limits.
 *
 * @param colors the number of colour channels: 1, 3 or 4
 * @param alpha whether an alpha channel follows them
 */
public record Shape(int width, int height, int colors, boolean alpha, SampleType type) {
    public Shape {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("an image cannot be " + width + "x" + height + " pixels");
        }
        Job.current().limits().checkSize(width, height);
    }

    public int channels() {
        return alpha ? colors + 1 : colors;
    }

    public Size size() {
        return new Size(width, height);
    }

    /** All of the pixels, from the origin. */
    public Region bounds() {
        return new Region(width, height, 0, 0);
    }

    public long area() {
        return (long) width * height;
    }

    /** The bytes that storing it takes. */
    public long bytes() {
        return area() * channels() * type.bytes();
    }

    public float[][] newRow() {
        return new float[channels()][width];
    }

    public Shape withSize(int newWidth, int newHeight) {
        return new Shape(newWidth, newHeight, colors, alpha, type);
    }

    public Shape withSize(Size newSize) {
        return withSize(newSize.width(), newSize.height());
    }

    public Shape withColors(int newColors) {
        return new Shape(width, height, newColors, alpha, type);
    }

    public Shape withAlpha(boolean newAlpha) {
        return new Shape(width, height, colors, newAlpha, type);
    }

    public Shape withType(SampleType newType) {
        return new Shape(width, height, colors, alpha, newType);
    }

    /** With a type that holds samples of that type as well as its own. */
    public Shape holding(SampleType other) {
        return withType(type.widest(other));
    }

    /** The shape of values that are computed from these: 16 bits, or float if these are. */
    public Shape computed() {
        return holding(SampleType.SHORT);
    }
}
