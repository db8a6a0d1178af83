package org.polymagick.value;

/** Pixels in a unit of length, across and down. */
public record Density(double x, double y) {
    /** Checks that both are above zero. */
    public Density {
        if (!(x > 0 && y > 0)) {
            throw new IllegalArgumentException("a density must be above zero, such as 300 or 300x150");
        }
    }

    /** Reads {@code 300} or {@code 300x150}. */
    public static Density parse(String text) {
        Geometry numbers = Geometry.parse(text);
        return new Density(numbers.width(numbers.height(0)), numbers.height(numbers.width(0)));
    }

    @Override
    public String toString() {
        return Geometry.EMPTY.with(x, y, null, null).toString();
    }
}
