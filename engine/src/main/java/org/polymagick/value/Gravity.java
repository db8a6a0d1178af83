package org.polymagick.value;

import java.util.List;

/** The side or corner that a position is measured from. Offsets point inwards from it. */
public enum Gravity implements Keyword {
    NORTH_WEST,
    NORTH,
    NORTH_EAST,
    WEST,
    CENTER,
    EAST,
    SOUTH_WEST,
    SOUTH,
    SOUTH_EAST;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case NORTH_WEST -> List.of("None", "Forget", "Undefined");
            case CENTER -> List.of("Centre");
            default -> List.of();
        };
    }

    /** The left edge of a box {@code inner} wide inside one {@code outer} wide. */
    public int left(int outer, int inner, int offset) {
        return place(ordinal() % 3, outer, inner, offset);
    }

    /** The top edge of a box {@code inner} high inside one {@code outer} high. */
    public int top(int outer, int inner, int offset) {
        return place(ordinal() / 3, outer, inner, offset);
    }

    private static int place(int third, int outer, int inner, int offset) {
        return switch (third) {
            case 0 -> offset;
            case 1 -> outer / 2 - inner / 2 + offset;
            default -> outer - inner - offset;
        };
    }
}
