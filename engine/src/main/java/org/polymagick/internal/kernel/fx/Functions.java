package org.polymagick.internal.kernel.fx;

import static java.util.Map.entry;

import java.util.Map;
import org.polymagick.internal.kernel.resize.Bessel;
import org.polymagick.value.Level;

/** The pure functions and the constants of the language, by their names in lower case. */
final class Functions {
    static final Map<String, Double> CONSTANTS = Map.of(
            "e",
            Math.E,
            "pi",
            Math.PI,
            "phi",
            (1 + Math.sqrt(5)) / 2,
            "epsilon",
            Formula.EPSILON,
            "quantumrange",
            (double) Level.QUANTUM,
            "maxrgb",
            (double) Level.QUANTUM,
            "quantumscale",
            1.0 / Level.QUANTUM,
            "opaque",
            1.0,
            "transparent",
            0.0);

    static final Map<String, Formula> FORMULAS = Map.ofEntries(
            entry("abs", Formula.of(Math::abs)),
            entry("acos", Formula.of(Math::acos)),
            entry("acosh", Formula.of(x -> Math.log(x + Math.sqrt(x * x - 1)))),
            entry("airy", Formula.of(x -> Math.pow(Bessel.jinc(x), 2))),
            entry("alt", Formula.of(x -> ((long) x & 1) == 0 ? 1 : -1)),
            entry("asin", Formula.of(Math::asin)),
            entry("asinh", Formula.of(x -> Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x))),
            entry("atan", Formula.of(Math::atan)),
            entry("atan2", Formula.ofTwo(Math::atan2)),
            entry("atanh", Formula.of(x -> (Math.log1p(x) - Math.log1p(-x)) / 2)),
            entry("ceil", Formula.of(Math::ceil)),
            entry("clamp", Formula.of(x -> Math.max(0, Math.min(1, x)))),
            entry("cos", Formula.of(Math::cos)),
            entry("cosh", Formula.of(Math::cosh)),
            entry("drc", Formula.ofTwo((x, y) -> x / (y * (x - 1) + 1))),
            entry("erf", Formula.of(Functions::erf)),
            entry("exp", Formula.of(Math::exp)),
            entry("floor", Formula.of(Math::floor)),
            entry("gauss", Formula.of(x -> Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI))),
            entry("gcd", Formula.ofTwo(Functions::gcd)),
            entry("hypot", Formula.ofTwo((x, y) -> Math.sqrt(x * x + y * y))),
            entry("int", Formula.of(Math::floor)),
            entry("isnan", Formula.of(x -> Formula.truth(Double.isNaN(x)))),
            entry("j0", Formula.of(Bessel::j0)),
            entry("j1", Formula.of(Bessel::j1)),
            entry("jinc", Formula.of(Bessel::jinc)),
            entry("ln", Formula.of(Math::log)),
            entry("log", Formula.of(Math::log10)),
            entry("logtwo", Formula.of(Functions::logTwo)),
            entry("max", Formula.ofTwo(Math::max)),
            entry("min", Formula.ofTwo(Math::min)),
            entry("mod", Formula.ofTwo((x, y) -> x - y * Math.floor(x / y))),
            entry("not", Formula.of(x -> Formula.truth(x < Formula.EPSILON))),
            entry("pow", Signs.POWER),
            entry("round", Formula.of(x -> Math.floor(x + 0.5))),
            entry("sign", Formula.of(x -> x < 0 ? -1 : 1)),
            entry("sin", Formula.of(Math::sin)),
            entry("sinc", Formula.of(Bessel::sinc)),
            entry("sinh", Formula.of(Math::sinh)),
            entry("sqrt", Formula.of(Math::sqrt)),
            entry("squish", Formula.of(x -> 1 / (1 + Math.exp(-x)))),
            entry("tan", Formula.of(Math::tan)),
            entry("tanh", Formula.of(Math::tanh)),
            entry("trunc", Formula.of(x -> x < 0 ? Math.ceil(x) : Math.floor(x))));

    /** Beyond this, the error function is 1 to the last bit. */
    private static final double ERF_REACH = 6;

    /** Euclid's algorithm on fractions stops at a remainder this small. */
    private static final double LEAST_DIVISOR = 1e-3;

    private Functions() {}

    /** Exact for powers of two, whose logarithms are often rounded down. */
    private static double logTwo(double x) {
        int exponent = Math.getExponent(x);
        return exponent + Math.log(Math.scalb(x, -exponent)) / Math.log(2);
    }

    /** Abramowitz and Stegun 7.1.6, a series whose terms never cancel. */
    private static double erf(double x) {
        if (Math.abs(x) > ERF_REACH) {
            return Math.signum(x);
        }
        double sum = 1;
        double term = 1;
        for (int n = 1; term > 1e-17 * sum; n++) {
            term *= 2 * x * x / (2 * n + 1);
            sum += term;
        }
        return 2 / Math.sqrt(Math.PI) * x * Math.exp(-x * x) * sum;
    }

    private static double gcd(double x, double y) {
        double divisor = Math.abs(x);
        double rest = Math.abs(y);
        while (rest >= LEAST_DIVISOR) {
            double next = divisor % rest;
            divisor = rest;
            rest = next;
        }
        return Double.isNaN(rest) ? rest : divisor;
    }
}
