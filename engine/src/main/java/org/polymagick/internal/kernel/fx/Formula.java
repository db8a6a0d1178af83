package org.polymagick.internal.kernel.fx;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A pure function of one or two numbers, defined over arrays of them. Constants are folded with the same definition.
 *
 * @param body gets its only argument twice if it has one
 */
record Formula(int arity, Body body) {
    /** Numbers that are closer than this are equal, and one that is this close to 0 is false. */
    static final double EPSILON = 1e-12;

    @FunctionalInterface
    interface Body {
        void apply(double[] a, double[] b, double[] out, int count);
    }

    static Formula of(DoubleUnaryOperator function) {
        return new Formula(1, (a, b, out, count) -> {
            for (int i = 0; i < count; i++) {
                out[i] = function.applyAsDouble(a[i]);
            }
        });
    }

    static Formula ofTwo(DoubleBinaryOperator function) {
        return new Formula(2, (a, b, out, count) -> {
            for (int i = 0; i < count; i++) {
                out[i] = function.applyAsDouble(a[i], b[i]);
            }
        });
    }

    static boolean isTrue(double value) {
        return Math.abs(value) >= EPSILON;
    }

    static double truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
