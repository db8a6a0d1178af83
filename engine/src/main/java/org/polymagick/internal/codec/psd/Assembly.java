package org.polymagick.internal.codec.psd;

import java.util.List;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;

/**
 * Puts a document's stored channels together as images.
 *
 * @param palette 256 reds, greens and blues, if the mode is indexed
 * @param transparent the index that is transparent, or -1
 * @param linear whether samples are linear light with no profile that says so
 */
record Assembly(Header header, byte[] palette, int transparent, boolean linear) {
    static final int PALETTE_SIZE = 256;

    /** The image of the mode's channels, and of alpha if one more follows them. */
    Image image(List<Pixels> channels) {
        Mode mode = header.mode();
        boolean storedAlpha = channels.size() > mode.channels();
        SampleType type = channels.stream()
                .map(channel -> channel.shape().type())
                .reduce(mode == Mode.LAB ? SampleType.SHORT : SampleType.BYTE, SampleType::widest);
        Shape shape = channels.get(0)
                .shape()
                .withColors(mode.space().channels())
                .withAlpha(storedAlpha || (mode == Mode.INDEXED && transparent >= 0))
                .withType(type);
        Pixels pixels = Zip.of(shape, channels, () -> (inputs, row) -> {
            for (int c = 0; c < shape.channels(); c++) {
                if (c == shape.colors() && storedAlpha) {
                    System.arraycopy(inputs[mode.channels()][0], 0, row[c], 0, shape.width());
                } else if (mode == Mode.INDEXED) {
                    lookUp(inputs[0][0], c, row[c]);
                } else {
                    convert(inputs[c][0], c, row[c]);
                }
            }
        });
        return Image.of(pixels)
                .withPixels(pixels, space())
                .with(Keys.DEPTH, header.depth())
                .with(Keys.COLORMAP, mode == Mode.INDEXED && !shape.alpha() ? colormap() : null);
    }

    private Colorspace space() {
        Colorspace space = header.mode().space();
        return switch (space) {
            case SRGB -> linear ? Colorspace.RGB : space;
            case GRAY -> linear ? Colorspace.LINEAR_GRAY : space;
            default -> space;
        };
    }

    /** Inks are stored as the light that they leave. */
    private void convert(float[] stored, int channel, float[] samples) {
        boolean inverted = header.mode() == Mode.CMYK;
        float gain = inverted ? -1 : 1;
        float offset = inverted ? 1 : header.mode() == Mode.LAB && channel > 0 ? 0.5f - header.neutral() : 0;
        for (int x = 0; x < stored.length; x++) {
            samples[x] = stored[x] * gain + offset;
        }
    }

    private void lookUp(float[] indexes, int channel, float[] samples) {
        for (int x = 0; x < indexes.length; x++) {
            int index = Samples.toByte(indexes[x]);
            samples[x] = channel < 3 ? entry(index, channel) : index == transparent ? 0 : 1;
        }
    }

    private float entry(int index, int channel) {
        return Samples.ofByte(palette[channel * PALETTE_SIZE + index]);
    }

    private List<Color> colormap() {
        return IntStream.range(0, PALETTE_SIZE)
                .mapToObj(i -> Color.rgb(entry(i, 0), entry(i, 1), entry(i, 2)))
                .toList();
    }
}
