package org.polymagick.internal.kernel.statistic;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.window.Fold;
import org.polymagick.internal.kernel.window.Neighborhood;
import org.polymagick.internal.kernel.window.SlidingBox;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Size;
import org.polymagick.value.StatisticType;

/** Replaces each sample with a statistic of its neighbours in the same channel, by the cheapest way there is to it. */
public final class LocalStatistic {
    private static final Size NINE = new Size(3, 3);

    private LocalStatistic() {}

    /** The statistic over rectangles of that size. The mean, being a blur, is weighted by alpha. */
    public static Image apply(Image image, StatisticType type, Size size) {
        Neighborhood box = Neighborhood.of(size);
        return switch (type) {
            case MEDIAN, MODE, NONPEAK ->
                type == StatisticType.MEDIAN && size.equals(NINE)
                        ? box.pick(image, MedianOfNine::new)
                        : box.pick(image, (input, padded) -> new RankFilter(input, padded, size, type));
            case MINIMUM, MAXIMUM, GRADIENT -> box.pick(image, (input, padded) -> folded(input, padded, size, type));
            case CONTRAST, ROOT_MEAN_SQUARE, STANDARD_DEVIATION ->
                box.compute(image, (input, padded) -> folded(input, padded, size, type));
            case MEAN ->
                box.compute(image, (input, padded) -> {
                    RowReader means = folded(Premultiplied.reader(input, padded), padded, size, type);
                    return (y, row) -> {
                        means.read(y, row);
                        Premultiplied.undo(row, image.shape());
                    };
                });
        };
    }

    private static RowReader folded(RowReader input, Shape padded, Size size, StatisticType type) {
        List<Fold> folds = folds(type);
        SlidingBox box = new SlidingBox(input, padded.channels(), padded.width(), size, folds);
        int width = padded.width() - size.width() + 1;
        double share = 1.0 / size.width() / size.height();
        return (y, row) -> {
            box.moveTo(y);
            for (int c = 0; c < padded.channels(); c++) {
                double[] first = box.result(c, 0);
                double[] last = box.result(c, folds.size() - 1);
                for (int x = 0; x < width; x++) {
                    row[c][x] = (float) figure(type, first[x], last[x], share);
                }
            }
        };
    }

    private static List<Fold> folds(StatisticType type) {
        return switch (type) {
            case MINIMUM -> List.of(Fold.MINIMUM);
            case MAXIMUM -> List.of(Fold.MAXIMUM);
            case MEAN -> List.of(Fold.SUM);
            case ROOT_MEAN_SQUARE -> List.of(Fold.SUM_OF_SQUARES);
            case STANDARD_DEVIATION -> List.of(Fold.SUM, Fold.SUM_OF_SQUARES);
            case GRADIENT, CONTRAST -> List.of(Fold.MINIMUM, Fold.MAXIMUM);
            case MEDIAN, MODE, NONPEAK -> throw new IllegalStateException(type + " is no fold");
        };
    }

    /** The statistic from the first and the last of its folds; {@code share} is one over the number of samples. */
    private static double figure(StatisticType type, double first, double last, double share) {
        return switch (type) {
            case MEAN -> first * share;
            case ROOT_MEAN_SQUARE -> Math.sqrt(first * share);
            case STANDARD_DEVIATION -> Math.sqrt(Math.abs(last - first * first * share) * share);
            case GRADIENT -> last - first;
            case CONTRAST -> last + first == 0 ? 0 : (last - first) / Math.abs(last + first);
            default -> first;
        };
    }
}
