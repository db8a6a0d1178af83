package org.polymagick.internal.operator.quantize;

import java.util.Arrays;
import org.polymagick.internal.kernel.quantize.ThresholdMap;
import org.polymagick.internal.pixel.Samples;

/** A threshold map and the levels that it dithers between, written as {@code o8x8,8,8,4}. */
public final class Screen {
    private static final int MOST_LEVELS = 65_536;

    private final String text;
    private final ThresholdMap map;
    private final int steps;
    private final int[] levels;

    private Screen(String text, ThresholdMap map, int[] levels) {
        this.text = text;
        this.map = map;
        this.steps = map.steps();
        this.levels = levels;
    }

    public static Screen parse(String text) {
        String[] parts = text.strip().split("\\s*[,\\s]\\s*", -1);
        int[] levels =
                Arrays.stream(parts).skip(1).mapToInt(Screen::parseLevels).toArray();
        if (levels.length > 5) {
            throw new IllegalArgumentException("'" + text + "' has levels for more channels than an image can have");
        }
        return new Screen(text, ThresholdMaps.named(parts[0]), levels.length == 0 ? new int[] {2} : levels);
    }

    private static int parseLevels(String word) {
        int count = word.matches("\\d{1,5}") ? Integer.parseInt(word) : -1;
        if (count < 0 || count == 1 || count > MOST_LEVELS) {
            throw new IllegalArgumentException("'" + word + "' is not a number of levels from 2 to " + MOST_LEVELS);
        }
        return count;
    }

    /** The levels of that one of the chosen channels. A channel with no number of its own has the first. */
    int levels(int nth) {
        return levels[nth < levels.length ? nth : 0];
    }

    boolean isUniform() {
        return Arrays.stream(levels).allMatch(count -> count == levels[0]);
    }

    /** The range is cut into equal parts, one for each tone that the map can mix from that many levels. */
    void dither(float[] samples, int width, int y, int count) {
        int gaps = count - 1;
        double tones = (double) gaps * steps + 1;
        for (int column = 0; column < map.side(); column++) {
            int lift = steps - map.at(column, y);
            for (int x = column; x < width; x += map.side()) {
                int tone = (int) (Samples.clamp(samples[x]) * tones);
                samples[x] = Math.min(gaps, (tone + lift) / steps) / (float) gaps;
            }
        }
    }

    @Override
    public String toString() {
        return text;
    }
}
