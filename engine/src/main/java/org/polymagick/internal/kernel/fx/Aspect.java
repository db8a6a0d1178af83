package org.polymagick.internal.kernel.fx;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Intensity;
import org.polymagick.value.Level;

/** A number that can be taken from a pixel. The channels come first, in their order. */
enum Aspect {
    RED("r", "c"),
    GREEN("g", "m"),
    BLUE("b", "y"),
    BLACK("k"),
    ALPHA("a"),
    /** The complement of alpha. */
    OPACITY("o"),
    HUE("hue"),
    SATURATION("saturation"),
    LIGHTNESS("lightness"),
    /** By the image's own method. */
    INTENSITY("intensity"),
    LUMA("luma", "luminance");

    static final Map<String, Aspect> BY_NAME = byName();

    private final String names;

    Aspect(String... names) {
        this.names = String.join(" ", names);
    }

    private static Map<String, Aspect> byName() {
        Map<String, Aspect> aspects = new LinkedHashMap<>();
        for (Aspect aspect : values()) {
            for (String name : aspect.names.split(" ", -1)) {
                aspects.put(name, aspect);
            }
        }
        return Collections.unmodifiableMap(aspects);
    }

    /** Takes the aspect from the first {@code count} pixels. It may overwrite {@code spare}. */
    @FunctionalInterface
    interface Reader {
        void read(float[][] pixels, float[] spare, double[] out, int count);
    }

    /** What a channel of that shape holds. */
    static Aspect ofChannel(Shape shape, int channel) {
        return channel == shape.colors()
                ? ALPHA
                : List.of(RED, GREEN, BLUE, BLACK).get(channel);
    }

    /** The channel that holds it, or -1 if none does. Grey stands for red, green and blue. */
    int channelIn(Shape shape) {
        int colors = shape.colors();
        return switch (this) {
            case RED -> 0;
            case GREEN -> Math.min(1, colors - 1);
            case BLUE -> Math.min(2, colors - 1);
            case BLACK -> colors == 4 ? 3 : -1;
            case ALPHA -> shape.alpha() ? colors : -1;
            case LIGHTNESS, INTENSITY, LUMA -> colors == 1 ? 0 : -1;
            case OPACITY, HUE, SATURATION -> -1;
        };
    }

    Reader reader(Shape shape, Intensity method) {
        int channel = channelIn(shape);
        if (channel >= 0) {
            return (pixels, spare, out, count) -> widen(pixels[channel], shape.type(), out, count);
        }
        return switch (this) {
            case OPACITY -> {
                Reader alpha = ALPHA.reader(shape, method);
                yield (pixels, spare, out, count) -> {
                    alpha.read(pixels, spare, out, count);
                    for (int i = 0; i < count; i++) {
                        out[i] = 1 - out[i];
                    }
                };
            }
            case INTENSITY, LUMA ->
                (pixels, spare, out, count) -> {
                    Intensities.row(this == LUMA ? Intensity.REC709_LUMA : method, pixels, spare, count);
                    widen(spare, SampleType.FLOAT, out, count);
                };
            case HUE, SATURATION, LIGHTNESS -> {
                int green = GREEN.channelIn(shape);
                int blue = BLUE.channelIn(shape);
                yield (pixels, spare, out, count) -> {
                    for (int i = 0; i < count; i++) {
                        out[i] = ofHsl(pixels[0][i], pixels[green][i], pixels[blue][i]);
                    }
                };
            }
            default -> (pixels, spare, out, count) -> Arrays.fill(out, this == ALPHA ? 1 : 0);
        };
    }

    /** A float is only near the level that it stands for, and {@code u == 0.2} or {@code int(255 * u)} would tell. */
    private static void widen(float[] samples, SampleType type, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = type == SampleType.FLOAT
                    ? samples[i]
                    : Math.rint(samples[i] * (double) Level.QUANTUM) / Level.QUANTUM;
        }
    }

    private double ofHsl(double red, double green, double blue) {
        double most = Math.max(red, Math.max(green, blue));
        double least = Math.min(red, Math.min(green, blue));
        double chroma = most - least;
        if (this == LIGHTNESS) {
            return (most + least) / 2;
        } else if (chroma == 0) {
            return 0;
        } else if (this == SATURATION) {
            return chroma / (1 - Math.abs(most + least - 1));
        }
        double sixths = most == red
                ? (green - blue) / chroma
                : most == green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
        return (sixths < 0 ? sixths + 6 : sixths) / 6;
    }
}
