package org.polymagick.internal.operator.distort;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.polymagick.value.Keyword;

/** A flat list of numbers, read as points that each have the same count of them. */
final class PointList {
    private final double[] numbers;
    private final int stride;

    /** The points, each of {@code stride} numbers. */
    PointList(double[] numbers, int stride) {
        this.numbers = numbers;
        this.stride = stride;
    }

    /** Control points: a place {@code u,v} in the source, and the place {@code x,y} that it goes to. */
    static PointList pairs(Keyword method, double[] numbers, int least) {
        require(
                method,
                numbers,
                count -> count % 4 == 0 && count >= 4 * least,
                least + " or more control points, each as sourceX,sourceY,x,y");
        return new PointList(numbers, 4);
    }

    /** Refuses a list whose length fails the test; {@code accepted} says what the method takes. */
    static void require(Keyword method, double[] numbers, IntPredicate lengths, String accepted) {
        if (!lengths.test(numbers.length)) {
            throw new IllegalArgumentException("points has " + numbers.length
                    + (numbers.length == 1 ? " number" : " numbers") + ", but " + method.keyword() + " takes "
                    + accepted);
        }
    }

    /** The number at that index of a list whose end is optional. */
    static double optional(double[] numbers, int index, double otherwise) {
        return index < numbers.length ? numbers[index] : otherwise;
    }

    /** How many numbers each point has. */
    int stride() {
        return stride;
    }

    int size() {
        return numbers.length / stride;
    }

    /** The number at that place of every point, in a new array. */
    double[] column(int place) {
        double[] column = new double[size()];
        Arrays.setAll(column, i -> numbers[i * stride + place]);
        return column;
    }

    /** The mean of the numbers at that place. */
    double mean(int place) {
        return Arrays.stream(column(place)).average().orElseThrow();
    }

    /** The numbers at that place, less their mean. */
    double[] centred(int place) {
        double mean = mean(place);
        return Arrays.stream(column(place)).map(value -> value - mean).toArray();
    }
}
