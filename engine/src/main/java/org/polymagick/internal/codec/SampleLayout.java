package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import org.polymagick.internal.pixel.Shape;

/**
 * Pixels whose channels are each a whole sample.
 *
 * @param channels grey or red, green and blue, and then perhaps alpha
 * @param channelStep the bytes from a pixel's sample to that of its next channel
 * @param pixelStep the bytes from a sample to the same one of the next pixel
 */
public record SampleLayout(SampleRows samples, int channels, int channelStep, int pixelStep) implements PixelLayout {
    /** For lines that hold a run of {@code planeLength} bytes for each channel. */
    public static SampleLayout planar(SampleRows samples, int channels, int planeLength) {
        return new SampleLayout(samples, channels, planeLength, samples.bytes());
    }

    /** For lines that hold the channels of a pixel side by side. */
    public static SampleLayout interleaved(SampleRows samples, int channels) {
        return new SampleLayout(samples, channels, samples.bytes(), channels * samples.bytes());
    }

    @Override
    public Shape shape(int width, int height) {
        return new Shape(width, height, channels < 3 ? 1 : 3, channels % 2 == 0, samples.type());
    }

    @Override
    public void unpack(byte[] line, float[][] row, int width) {
        ByteBuffer bytes = ByteBuffer.wrap(line);
        for (int c = 0; c < channels; c++) {
            samples.read(bytes, (long) c * channelStep, pixelStep, row[c], width);
        }
    }
}
