package org.polymagick.internal.codec.jpeg;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.Size;

/** The blocks that the components have in an MCU, as a user states them. Components that are left out have one. */
record Sampling(List<Size> factors) {
    private static final Size ONE = new Size(1, 1);
    static final Sampling FULL = new Sampling(List.of(ONE));
    static final Sampling HALVED = new Sampling(List.of(new Size(2, 2)));

    private static final Pattern RATIO = Pattern.compile("4:([124]):(0|\\1)");
    private static final Pattern FACTOR = Pattern.compile("([1-4])(?:[xX]([1-4]))?");
    private static final int BLACK = 3;

    /** B.2.3. */
    private static final int MOST_BLOCKS = 10;

    /** Reads {@code 4:2:0}, {@code 2x2} or {@code 2x2,1x1,1x1}. Gives null for anything that JPEG cannot hold. */
    static @Nullable Sampling parse(String text) {
        List<Size> factors = new ArrayList<>();
        Matcher ratio = RATIO.matcher(text.strip());
        if (ratio.matches()) {
            factors.add(new Size(
                    4 / Integer.parseInt(ratio.group(1)), ratio.group(2).equals("0") ? 2 : 1));
        } else {
            for (String part : text.split(",", -1)) {
                Matcher factor = FACTOR.matcher(part.strip());
                if (!factor.matches()) {
                    return null;
                }
                int across = Integer.parseInt(factor.group(1));
                factors.add(new Size(across, factor.group(2) == null ? across : Integer.parseInt(factor.group(2))));
            }
        }
        Sampling sampling = new Sampling(List.copyOf(factors));
        return factors.size() <= BLACK + 1 && sampling.suits(Math.max(3, factors.size())) ? sampling : null;
    }

    /** The components of an image with that many channels. Luma and black use table 0, and chroma table 1. */
    List<Frame.Component> components(int count) {
        return IntStream.range(0, count)
                .mapToObj(c -> {
                    Size factor = count == 1 ? ONE : factor(c);
                    return new Frame.Component(c + 1, factor.width(), factor.height(), c == 0 || c == BLACK ? 0 : 1);
                })
                .toList();
    }

    /** Whether the MCU is small enough, and each component's samples cover whole pixels, as other readers demand. */
    boolean suits(int count) {
        Frame frame = new Frame(1, 1, false, components(count));
        return frame.components().stream().mapToInt(c -> c.across() * c.down()).sum() <= MOST_BLOCKS
                && frame.components().stream()
                        .allMatch(c -> frame.mostAcross() % c.across() == 0 && frame.mostDown() % c.down() == 0);
    }

    /** Black carries detail as luma does, so it follows luma unless it is stated. */
    private Size factor(int c) {
        return c < factors.size() ? factors.get(c) : c == BLACK ? factors.get(0) : ONE;
    }
}
