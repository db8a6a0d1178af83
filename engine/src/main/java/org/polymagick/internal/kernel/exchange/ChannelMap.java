package org.polymagick.internal.kernel.exchange;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.space.LumaWeights;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;

/**
 * The samples of a pixel in an array, by letter: red, green, blue, alpha, opacity, cyan, magenta, yellow, black,
 * intensity, and padding.
 */
public record ChannelMap(String letters) {
    public static ChannelMap parse(String text) {
        String letters = text.toUpperCase(Locale.ROOT);
        if (!letters.matches("[RGBAOIP]+|[CMYKAOP]+")) {
            throw new IllegalArgumentException("'" + text + "' is not a map: give letters of RGBAOIP, or of CMYKAOP");
        }
        return new ChannelMap(letters);
    }

    /** The map that was given, or else the image's colours and its alpha if it has one. */
    public static ChannelMap of(@Nullable ChannelMap given, Image image) {
        return given != null
                ? given
                : new ChannelMap((image.shape().colors() == 4 ? "CMYK" : "RGB") + (image.hasAlpha() ? "A" : ""));
    }

    public int length() {
        return letters.length();
    }

    private boolean hasAny(String wanted) {
        return letters.chars().anyMatch(letter -> wanted.indexOf(letter) >= 0);
    }

    /** The image with every channel that the map names. R, G and B are any three channels, as they are stored. */
    public Image fit(Image image) {
        int colors = image.shape().colors();
        Image colored = hasAny("CMYK")
                ? Layouts.inSpace(image, Colorspace.CMYK)
                : (hasAny("RGB") && colors != 3) || (hasAny("I") && colors == 4)
                        ? Layouts.inSpace(image, Colorspace.SRGB)
                        : image;
        return hasAny("AO") ? Layouts.withAlpha(colored) : colored;
    }

    /** Copies {@code count} pixels of a row of a {@link #fit fitted} image into {@code samples}, from index {@code at}. */
    public void export(float[][] row, Shape shape, int count, float[] samples, int at) {
        int stride = length();
        for (int i = 0; i < stride; i++) {
            char letter = letters.charAt(i);
            float[] channel = row[channelOf(letter, shape)];
            for (int x = 0, to = at + i; x < count; x++, to += stride) {
                samples[to] = switch (letter) {
                    case 'O' -> 1 - channel[x];
                    case 'P' -> 0;
                    case 'I' -> shape.colors() == 1 ? channel[x] : LumaWeights.REC709.of(row, x);
                    default -> channel[x];
                };
            }
        }
    }

    /** Copies {@code count} pixels from index {@code at} of {@code samples} into a row, from its column {@code left}. */
    void store(SampleArray samples, int at, int count, float[][] row, int left, Shape shape) {
        int stride = length();
        for (int i = 0; i < stride; i++) {
            char letter = letters.charAt(i);
            int first = channelOf(letter, shape);
            int end = letter == 'P' ? first : letter == 'I' ? shape.colors() : first + 1;
            for (int c = first; c < end; c++) {
                for (int x = 0; x < count; x++) {
                    float sample = samples.get(at + x * stride + i);
                    row[c][left + x] = letter == 'O' ? 1 - sample : sample;
                }
            }
        }
    }

    private static int channelOf(char letter, Shape shape) {
        return switch (letter) {
            case 'A', 'O' -> shape.colors();
            case 'G', 'M' -> 1;
            case 'B', 'Y' -> 2;
            case 'K' -> 3;
            default -> 0;
        };
    }
}
