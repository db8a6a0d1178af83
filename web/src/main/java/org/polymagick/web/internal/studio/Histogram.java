package org.polymagick.web.internal.studio;

import java.util.List;
import java.util.Map;
import org.polymagick.Magick;
import org.polymagick.value.Colorspace;
import org.polymagick.value.RowConsumer;

/** For each colour channel of a frame, how many of all its pixels have each of 256 levels. */
record Histogram(List<String> channels, long[][] counts) {
    private static final int LEVELS = 256;

    /** Colour spaces other than grey and CMYK are counted as sRGB. The frame may be changed. */
    static Histogram of(Magick frame) {
        return switch (String.valueOf(frame.get("%[colorspace]"))) {
            case "Gray" -> count(frame, "I", List.of("Grey"));
            case "CMYK" -> count(frame, "CMYK", List.of("Cyan", "Magenta", "Yellow", "Black"));
            default -> count(frame.colorspace(Colorspace.SRGB), "RGB", List.of("Red", "Green", "Blue"));
        };
    }

    private static Histogram count(Magick frame, String map, List<String> channels) {
        long[][] counts = new long[channels.size()][LEVELS];
        RowConsumer tally = (y, samples) -> {
            for (int channel = 0; channel < counts.length; channel++) {
                long[] levels = counts[channel];
                for (int i = channel; i < samples.length; i += counts.length) {
                    levels[Math.max(0, Math.min(LEVELS - 1, (int) (samples[i] * (LEVELS - 1) + 0.5f)))]++;
                }
            }
        };
        frame.invoke("stream", Map.of("map", map, "callback", tally));
        return new Histogram(channels, counts);
    }
}
