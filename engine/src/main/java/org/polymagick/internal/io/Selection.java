package org.polymagick.internal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.codec.FrameSpan;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.operator.Operation;
import org.polymagick.value.Geometry;

/** What stands in brackets after a name: frames such as {@code 1-3,-1}, a region to crop, or a size to fit. */
public final class Selection {
    private static final Pattern RANGE = Pattern.compile("\\s*(-?\\d{1,9})\\s*(?:-\\s*(-?\\d{1,9})\\s*)?");

    private Selection() {}

    static List<Image> apply(String selection, List<Image> frames) {
        if (!isFrames(selection)) {
            return apply(Geometry.parse(selection), frames);
        }
        List<Image> chosen =
                numbers(selection, frames.size()).stream().map(frames::get).toList();
        if (chosen.isEmpty()) {
            throw Fault.OPTION.error("[" + selection + "] selects no frame; the last is [" + (frames.size() - 1) + "]");
        }
        return chosen;
    }

    static List<Image> apply(Geometry part, List<Image> frames) {
        return ((Operation) Objects.requireNonNull(Catalog.operator(part.hasOffset() ? "Crop" : "Resize"))
                        .bind(Arguments.of(part)))
                .apply(frames);
    }

    /** Whether it names frames, and not a region or a size. */
    public static boolean isFrames(String selection) {
        return Arrays.stream(selection.split(",", -1))
                .allMatch(part -> RANGE.matcher(part).matches());
    }

    /** The frames among which the selection chooses, or null if that cannot be told without counting them. */
    static @Nullable FrameSpan span(@Nullable String selection) {
        if (selection == null || !isFrames(selection)) {
            return null;
        }
        IntSummaryStatistics ends = RANGE.matcher(selection)
                .results()
                .flatMap(range -> Stream.of(range.group(1), range.group(2)))
                .filter(Objects::nonNull)
                .mapToInt(Integer::parseInt)
                .summaryStatistics();
        return ends.getMin() < 0 ? null : new FrameSpan(ends.getMin(), ends.getMax());
    }

    /** The chosen numbers below {@code count}, in the order written. A negative one counts from the end. */
    public static List<Integer> numbers(String selection, int count) {
        List<Integer> numbers = new ArrayList<>();
        for (String part : selection.split(",", -1)) {
            Matcher range = RANGE.matcher(part);
            if (range.matches()) {
                int from = number(range.group(1), count);
                int to = range.group(2) == null ? from : number(range.group(2), count);
                int low = Math.max(0, Math.min(from, to));
                int high = Math.min(count - 1, Math.max(from, to));
                for (int i = 0; i <= high - low; i++) {
                    numbers.add(from <= to ? low + i : high - i);
                }
            }
        }
        return numbers;
    }

    private static int number(String text, int count) {
        int value = Integer.parseInt(text);
        return value < 0 ? count + value : value;
    }
}
