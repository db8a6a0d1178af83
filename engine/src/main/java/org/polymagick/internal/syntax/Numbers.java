package org.polymagick.internal.syntax;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.Level;

/**
 * Up to five numbers in the manner of a geometry, as effects take them: {@code 0x2}, {@code 2,1}, {@code 0x2+1.5+0.02},
 * {@code 5x5+15%}, {@code 10%,90%,1.6}. Each has a place from 0 to 4, and any may be absent: {@code x2} has only the
 * second, and offsets as in {@code 5+3} and {@code +1+1} start at the third.
 */
public final class Numbers {
    private static final int MOST = 5;
    private static final int FIRST_OFFSET = 2;
    private static final Pattern TOKEN = Pattern.compile(
            "(\\s*+)(?:([xX×,/:])|((?:[-+]{1,2})?)((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)(\\s*+%)?)");

    /** No number at all. */
    public static final Numbers NONE = new Numbers("", absent(), new boolean[MOST]);

    private final String text;
    private final double[] values;
    private final boolean[] percent;

    private Numbers(String text, double[] values, boolean[] percent) {
        this.text = text;
        this.values = values;
        this.percent = percent;
    }

    private static double[] absent() {
        double[] values = new double[MOST];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** Reads numbers that are kept apart by {@code x}, commas, slashes, colons, spaces or their signs. */
    public static Numbers parse(String text) {
        String list = text.strip();
        double[] values = absent();
        boolean[] percent = new boolean[MOST];
        Matcher token = TOKEN.matcher(list);
        int place = 0;
        for (int at = 0; at < list.length(); at = token.end()) {
            if (!token.region(at, list.length()).lookingAt()) {
                throw notNumbers(text, "position " + (at + 1) + " holds something else");
            }
            if (token.group(2) != null) {
                place++;
            } else {
                place = placeOf(token, list, place, place < MOST && !Double.isNaN(values[place]));
                if (place >= MOST) {
                    throw notNumbers(text, "there are more than " + MOST);
                }
                values[place] = value(token, text);
                percent[place] = token.group(5) != null;
            }
        }
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            throw notNumbers(text, "there is none");
        }
        return new Numbers(list, values, percent);
    }

    /** A parameter that may be absent, and holds {@link #atMost} that many numbers. */
    public static Numbers given(@Nullable Numbers parameter, int count, String form) {
        return parameter == null ? NONE : parameter.atMost(count, form);
    }

    /** The same, for one in which a percentage has no meaning. */
    public static Numbers plain(@Nullable Numbers parameter, int count, String form) {
        Numbers numbers = given(parameter, count, form);
        if (numbers.hasPercent()) {
            throw new IllegalArgumentException("'" + numbers + "' is " + form + ", and so cannot have a %");
        }
        return numbers;
    }

    /** The place of a number, given the one that the separators have reached and whether that is taken. */
    private static int placeOf(Matcher token, String list, int place, boolean taken) {
        boolean signed = !token.group(3).isEmpty();
        if (!taken) {
            boolean signFollows = list.startsWith("+", token.end()) || list.startsWith("-", token.end());
            return token.start() == 0 && signed && signFollows ? FIRST_OFFSET : place;
        }
        if (!token.group(1).isEmpty()) {
            return place + 1;
        }
        if (!signed) {
            throw notNumbers(list, "two run together at position " + (token.start() + 1));
        }
        return Math.max(FIRST_OFFSET, place + 1);
    }

    private static double value(Matcher token, String text) {
        double size = Double.parseDouble(token.group(4));
        if (Double.isInfinite(size)) {
            throw notNumbers(text, token.group(4) + " is too large");
        }
        // Scripts that build "+$x" from a negative number write "+-5".
        return token.group(3).replace("+", "").length() == 1 ? -size : size;
    }

    private static IllegalArgumentException notNumbers(String text, String cause) {
        return new IllegalArgumentException("'" + text + "' is not numbers such as 0x2, 0x2+1.5 or 10%,90%: " + cause);
    }

    /** Whether there is a number in that place. */
    public boolean has(int place) {
        return !Double.isNaN(values[place]);
    }

    /** The number in that place as it is written, or {@code otherwise} if it is absent. */
    public double get(int place, double otherwise) {
        return has(place) ? values[place] : otherwise;
    }

    /** A parameter that was given by itself, else the number in that place, else {@code otherwise}. */
    public double get(int place, @Nullable Number given, double otherwise) {
        return given != null ? given.doubleValue() : get(place, otherwise);
    }

    /** Whether the number in that place has a {@code %}. */
    public boolean isPercent(int place) {
        return percent[place];
    }

    /** Whether any number has a {@code %}, which often holds for all of them, as in {@code 10,90%}. */
    public boolean hasPercent() {
        return IntStream.range(0, MOST).anyMatch(this::isPercent);
    }

    /** The number in that place as a level: a share if any number has a {@code %}, and else from 0 to 65535. */
    public Level level(int place, Level otherwise) {
        return has(place) ? new Level(values[place] / (hasPercent() ? 100 : Level.QUANTUM)) : otherwise;
    }

    /** These numbers, after refusing any beyond the first {@code count}; {@code form} names those that are taken. */
    public Numbers atMost(int count, String form) {
        if (IntStream.range(count, MOST).anyMatch(this::has)) {
            throw new IllegalArgumentException("'" + text + "' has more numbers than " + form);
        }
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Numbers that
                && Arrays.equals(values, that.values)
                && Arrays.equals(percent, that.percent);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return text;
    }
}
