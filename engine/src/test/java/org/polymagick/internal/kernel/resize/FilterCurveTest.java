package org.polymagick.internal.kernel.resize;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.value.Filter;

class FilterCurveTest {
    /** The values that ImageMagick 6.9 prints for {@code -define filter:verbose=1}, scaled to a peak of 1 if not cubic. */
    @ParameterizedTest
    @CsvSource({
        "BARTLETT, 4, 0.794014, -0.10914",
        "BLACKMAN, 4, 0.83905, -0.107452",
        "BOHMAN, 4, 0.835861, -0.104302",
        "CATROM, 2, 0.8155, -0.064",
        "COSINE, 3, 0.847825, -0.126138",
        "CUBIC, 2, 0.590167, 0.0853333",
        "GAUSSIAN, 2, 0.83527, 0.0561348",
        "HAMMING, 4, 0.847484, -0.12635",
        "HANN, 4, 0.846535, -0.12378",
        "HERMITE, 1, 0.784, 0",
        "JINC, 3.23832, 0.892999, 0.0133035",
        "KAISER, 4, 0.844067, -0.118466",
        "LAGRANGE, 2, 0.7735, -0.048",
        "LANCZOS, 3, 0.844343, -0.118001",
        "LANCZOS2, 2, 0.826975, -0.078667",
        "LANCZOS2_SHARP, 1.90999, 0.811506, -0.0851821",
        "LANCZOS_RADIUS, 3, 0.844343, -0.118001",
        "LANCZOS_SHARP, 2.94375, 0.838682, -0.125513",
        "MITCHELL, 2, 0.740389, -0.0142222",
        "PARZEN, 4, 0.831596, -0.0969791",
        "QUADRATIC, 1.5, 0.66, 0.045",
        "ROBIDOUX, 2, 0.730275, -0.00751977",
        "ROBIDOUX_SHARP, 2, 0.756459, -0.0248725",
        "SINC, 4, 0.858394, -0.155915",
        "TRIANGLE, 1, 0.7, 0",
        "WELCH, 3, 0.84981, -0.130968"
    })
    void matchesImageMagick(Filter filter, double support, double near, double far) {
        FilterCurve curve = FilterCurve.of(filter);
        assertEquals(support, curve.support(), 1e-5);
        assertEquals(near, curve.at(0.3), 1e-5);
        assertEquals(far, curve.at(-1.2), 1e-5);
    }

    @ParameterizedTest
    @EnumSource(names = {"CUBIC_SPLINE", "MAGIC_KERNEL_SHARP2013", "MAGIC_KERNEL_SHARP2021", "LAGRANGE"})
    void piecewisePolynomialsReproduceARamp(Filter filter) {
        FilterCurve curve = FilterCurve.of(filter);
        double sum = 0;
        double moment = 0;
        for (int node = -5; node <= 5; node++) {
            double weight = Math.abs(node - 0.3) <= curve.support() ? curve.at(node - 0.3) : 0;
            sum += weight;
            moment += weight * node;
        }
        assertEquals(1, sum, 1e-12);
        assertEquals(0.3, moment, 1e-12);
    }

    @Test
    void radialLanczosCrossesZeroWhereJincDoes() {
        FilterCurve curve = FilterCurve.radial(Filter.LANCZOS);
        assertEquals(10.173468 / Math.PI, curve.support(), 1e-5);
        assertEquals(0, curve.at(3.831706 / Math.PI), 1e-6);
        assertEquals(3, FilterCurve.radial(Filter.LANCZOS_RADIUS).support(), 1e-12);
    }

    @Test
    void aWindowFollowsTheSupport() {
        assertEquals(
                FilterCurve.of(Filter.LANCZOS2).at(1.2),
                FilterCurve.of(Filter.LANCZOS).withSupport(2).at(1.2));
    }
}
