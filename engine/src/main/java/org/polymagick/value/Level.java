package org.polymagick.value;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A sample value, or a distance between two. Scripts write it in the quantum range, 0 to 65535, or as a share of it
 * such as {@code 40%}.
 *
 * @param unit the value on a scale where 1 is the whole range
 */
public record Level(double unit) {
    /** The top of the quantum range. */
    public static final int QUANTUM = 65535;

    /** Reads {@code 26214} or {@code 40%}. */
    public static Level parse(String text) {
        String number = text.strip();
        boolean percent = number.endsWith("%");
        try {
            double value = new BigDecimal(
                            percent ? number.substring(0, number.length() - 1).strip() : number)
                    .doubleValue();
            if (Double.isFinite(value)) {
                return new Level(value / (percent ? 100 : QUANTUM));
            }
        } catch (NumberFormatException e) {
            throw notALevel(text);
        }
        throw notALevel(text);
    }

    private static IllegalArgumentException notALevel(String text) {
        return new IllegalArgumentException("'" + text + "' is not a level: give 0 to 65535, or a share such as 40%");
    }

    @Override
    public String toString() {
        return BigDecimal.valueOf(unit * QUANTUM)
                .round(MathContext.DECIMAL32)
                .stripTrailingZeros()
                .toPlainString();
    }
}
