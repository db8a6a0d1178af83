package org.polymagick.internal.kernel.compose;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.syntax.Numbers;

/** The numbers that some compose operators take, such as {@code 30x70} or {@code 50x50%!}. */
final class ComposeArguments {
    private final Numbers numbers;
    private final boolean absolute;

    private ComposeArguments(Numbers numbers, boolean absolute) {
        this.numbers = numbers;
        this.absolute = absolute;
    }

    /** Those of the destination's attribute, after refusing more than {@code most}; {@code form} names them. */
    static ComposeArguments of(Image destination, int most, String form) {
        String text = destination.get(Compositor.ARGUMENTS);
        String list = text.replace("!", "");
        return new ComposeArguments(
                list.isBlank() ? Numbers.NONE : Numbers.parse(list).atMost(most, form), text.contains("!"));
    }

    Numbers numbers() {
        return numbers;
    }

    /** Whether there is a {@code !}, which refers sizes and places to the destination and not to the source. */
    boolean isAbsolute() {
        return absolute;
    }

    /** A percentage, with or without its sign, as a share of 1. */
    float share(int place, double otherwise) {
        return (float) (numbers.get(place, 100 * otherwise) / 100);
    }

    /** A plain number, or a share if it has a {@code %}. */
    float factor(int place, double otherwise) {
        return (float) (numbers.get(place, otherwise) / (numbers.isPercent(place) ? 100 : 1));
    }
}
