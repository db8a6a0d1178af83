package org.polymagick.internal.kernel.statistics;

/** Sums of the first four powers of samples' distances from a centre. One near the mean keeps them from cancelling. */
final class CentralSums {
    private final double centre;
    private double count;
    private double first;
    private double second;
    private double third;
    private double fourth;

    CentralSums(double centre) {
        this.centre = centre;
    }

    void add(double sample, double times) {
        double distance = sample - centre;
        double square = distance * distance;
        count += times;
        first += times * distance;
        second += times * square;
        third += times * square * distance;
        fourth += times * square * square;
    }

    /** Adds the samples of other sums, moved to this centre by the binomial theorem. */
    void add(CentralSums other) {
        double d = other.centre - centre;
        count += other.count;
        first += other.first + d * other.count;
        second += other.second + d * (2 * other.first + d * other.count);
        third += other.third + d * (3 * other.second + d * (3 * other.first + d * other.count));
        fourth +=
                other.fourth + d * (4 * other.third + d * (6 * other.second + d * (4 * other.first + d * other.count)));
    }

    double mean() {
        return centre + first / count;
    }

    double deviation() {
        return count < 2 ? 0 : Math.sqrt(Math.max(0, aboutMean().second) / (count - 1));
    }

    double skewness() {
        double deviation = deviation();
        return deviation == 0 ? 0 : aboutMean().third / count / Math.pow(deviation, 3);
    }

    double kurtosis() {
        double deviation = deviation();
        return deviation == 0 ? 0 : aboutMean().fourth / count / Math.pow(deviation, 4) - 3;
    }

    private CentralSums aboutMean() {
        CentralSums moved = new CentralSums(mean());
        moved.add(this);
        return moved;
    }
}
