package org.polymagick.internal.kernel.fx;

import static org.polymagick.internal.kernel.fx.Formula.isTrue;
import static org.polymagick.internal.kernel.fx.Formula.truth;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators of the language. The commonest have loops of their own, which the JIT vectorises. */
final class Signs {
    static final Formula ADD = new Formula(2, (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b[i];
        }
    });
    static final Formula SUBTRACT = new Formula(2, (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] - b[i];
        }
    });
    static final Formula MULTIPLY = new Formula(2, (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i];
        }
    });
    static final Formula DIVIDE = new Formula(2, (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] / b[i];
        }
    });
    static final Formula POWER = Formula.ofTwo((x, y) -> y == 2 ? x * x : Math.pow(x, y));
    static final Formula NOT = Formula.of(x -> truth(!isTrue(x)));
    static final Formula TRUTH = Formula.of(x -> truth(isTrue(x)));

    /** The operators that stand between two operands, from the loosest to the tightest. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("|"),
            List.of("&"),
            List.of("==", "!="),
            List.of("<", "<=", ">", ">="),
            List.of("<<", ">>"),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    private Signs() {}

    /** How tightly the token binds two operands, from 0 up, or -1 if it does not. */
    static int level(Token token) {
        for (int level = 0; level < LEVELS.size(); level++) {
            if (LEVELS.get(level).contains(token.text())) {
                return level;
            }
        }
        return -1;
    }

    static @Nullable Formula prefix(String sign) {
        return switch (sign) {
            case "-" -> Formula.of(x -> -x);
            case "+" -> Formula.of(x -> x);
            case "!" -> NOT;
            case "~" -> Formula.of(x -> (double) ~Math.round(x));
            default -> null;
        };
    }

    /** Any but {@code &&} and {@code ||}, which are no functions since they may leave their right side out. */
    static Formula infix(String sign) {
        return switch (sign) {
            case "+" -> ADD;
            case "-" -> SUBTRACT;
            case "*" -> MULTIPLY;
            case "/" -> DIVIDE;
            case "^" -> POWER;
            case "%" -> Formula.ofTwo(Signs::remainder);
            case "<" -> Formula.ofTwo((x, y) -> truth(x < y));
            case "<=" -> Formula.ofTwo((x, y) -> truth(x <= y));
            case ">" -> Formula.ofTwo((x, y) -> truth(x > y));
            case ">=" -> Formula.ofTwo((x, y) -> truth(x >= y));
            case "==" -> Formula.ofTwo((x, y) -> truth(equal(x, y)));
            case "!=" -> Formula.ofTwo((x, y) -> truth(!equal(x, y)));
            case "&" -> Formula.ofTwo((x, y) -> (double) (Math.round(x) & Math.round(y)));
            case "|" -> Formula.ofTwo((x, y) -> (double) (Math.round(x) | Math.round(y)));
            case "<<" -> Formula.ofTwo((x, y) -> shifted(x, y));
            case ">>" -> Formula.ofTwo((x, y) -> shifted(x, -y));
            default -> throw new IllegalStateException("'" + sign + "' is no function of two numbers");
        };
    }

    private static boolean equal(double x, double y) {
        return x == y || Math.abs(x - y) < Formula.EPSILON;
    }

    /** Whole numbers, which most are, take a division that is many times quicker. */
    private static double remainder(double x, double y) {
        return (int) x == x && (int) y == y && y != 0 ? (int) x % (int) y : x % y;
    }

    private static double shifted(double x, double places) {
        return Math.floor(Math.scalb((double) Math.round(x), (int) Math.rint(places)));
    }
}
