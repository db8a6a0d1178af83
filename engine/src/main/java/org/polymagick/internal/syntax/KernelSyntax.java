package org.polymagick.internal.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the grammar that {@link Kernel#parse} describes. */
final class KernelSyntax {
    private static final Pattern MEMBER = Pattern.compile("[^;\\s'][^;]*+");
    private static final Pattern NAME = Pattern.compile("(?i)(?!nan\\b)([a-z]++)\\s*+:?");
    private static final Pattern SIZE =
            Pattern.compile("(\\d{1,5})(?:[xX](\\d{1,5}))?(?:\\+(\\d{1,5})(?:\\+(\\d{1,5}))?)?");
    private static final Pattern WORD = Pattern.compile("[^,\\s']+");
    private static final Pattern MARK = Pattern.compile("[@<>]");

    private KernelSyntax() {}

    static List<Grid> parse(String text) {
        List<Grid> grids = new ArrayList<>();
        long cells = 0;
        for (Matcher member = MEMBER.matcher(text); member.find(); ) {
            for (Grid grid : member(member.group(), member.start())) {
                grids.add(grid);
                cells += grid.values().length;
            }
            Grid.checkCells(cells);
        }
        if (grids.isEmpty()) {
            throw new IllegalArgumentException("the kernel is empty: give a name such as 'Disk:2', or values");
        }
        return grids;
    }

    private static List<Grid> member(String text, int start) {
        Matcher name = NAME.matcher(text);
        if (name.lookingAt()) {
            NamedKernel named = at(start, () -> NamedKernel.called(name.group(1)));
            String arguments = text.substring(name.end());
            return at(start + name.end(), () -> expanded(named.grids(unmarked(arguments)), arguments));
        }
        int colon = text.indexOf(':');
        double[] values = WORD.matcher(text)
                .region(colon + 1, text.length())
                .results()
                .mapToDouble(word -> at(start + word.start(), () -> value(word.group())))
                .toArray();
        if (colon < 0) {
            return at(start, () -> List.of(Grid.square(values)));
        }
        String header = text.substring(0, colon);
        return at(start, () -> expanded(List.of(sized(unmarked(header), values)), header));
    }

    private static Grid sized(String header, double[] values) {
        Matcher size = SIZE.matcher(header);
        if (!size.matches()) {
            throw new IllegalArgumentException("'" + header + "' is not the size of a kernel, such as 3x3 or 5x1+0+0");
        }
        int width = Integer.parseInt(size.group(1));
        int height = number(size.group(2), width);
        return new Grid(
                width, height, number(size.group(3), (width - 1) / 2), number(size.group(4), (height - 1) / 2), values);
    }

    private static int number(@Nullable String digits, int otherwise) {
        return digits == null ? otherwise : Integer.parseInt(digits);
    }

    private static double value(String word) {
        if (word.equals("-") || word.equalsIgnoreCase("nan")) {
            return Double.NaN;
        }
        try {
            return new BigDecimal(word).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + word + "' is neither a number nor '-'", e);
        }
    }

    private static String unmarked(String text) {
        return MARK.matcher(text).replaceAll("").replace("'", "").strip();
    }

    private static List<Grid> expanded(List<Grid> grids, String marked) {
        if (MARK.matcher(marked).results().count() > 1) {
            throw new IllegalArgumentException("give only one of '@', '>' and '<'");
        } else if (marked.contains("<")) {
            return turns(grids, IntStream.of(0, 180, 270, 90)).toList();
        } else if (marked.contains(">")) {
            return turns(grids, IntStream.of(0, 90, 180, 270)).distinct().toList();
        } else if (marked.contains("@")) {
            return turns(grids, IntStream.range(0, 8).map(i -> 45 * i))
                    .distinct()
                    .toList();
        }
        return grids;
    }

    static Stream<Grid> turns(List<Grid> grids, IntStream angles) {
        return angles.boxed().flatMap(angle -> grids.stream().map(grid -> grid.turned(angle)));
    }

    /** Reads one part, and adds its position to any complaint about it. */
    private static <T> T at(int index, Supplier<T> part) {
        try {
            return part.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("at position " + (index + 1) + " of the kernel, " + e.getMessage(), e);
        }
    }
}
