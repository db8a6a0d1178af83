package org.polymagick.internal.syntax;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The named kernels that are fixed tables. Type 0 is each one's default. */
final class KernelTables {
    private static final double ROOT_TWO = Math.sqrt(2);

    private KernelTables() {}

    static List<Grid> of(NamedKernel name, double type) {
        int whole = type == Math.rint(type) ? (int) type : -1;
        String text =
                switch (name) {
                    case LAPLACIAN -> laplacian(whole);
                    case SOBEL -> "1,0,-1 2,0,-2 1,0,-1";
                    case ROBERTS -> "0,0,0 1,-1,0 0,0,0";
                    case PREWITT -> "1,0,-1 1,0,-1 1,0,-1";
                    case COMPASS -> "1,1,-1 1,-2,-1 1,1,-1";
                    case KIRSCH -> "5,-3,-3 5,0,-3 5,-3,-3";
                    case FREI_CHEN -> freiChen(whole);
                    case EDGES -> among(whole, "ThinSE:482<");
                    case CORNERS -> among(whole, "ThinSE:87>");
                    case DIAGONALS ->
                        among(
                                whole,
                                together("0,0,0 0,-,1 1,1,-; 0,0,1 0,-,1 0,1,-", 0, 180, 270, 90),
                                "0,0,0 0,-,1 1,1,-",
                                "0,0,1 0,-,1 0,1,-");
                    case LINE_ENDS ->
                        among(
                                whole,
                                "LineEnds:1>; LineEnds:2>",
                                "0,0,- 0,1,1 0,0,-",
                                "0,0,0 0,1,0 0,0,1",
                                "0,0,0 0,1,1 0,0,0",
                                "0,0,0 0,1,- 0,0,-");
                    case LINE_JUNCTIONS ->
                        among(
                                whole,
                                "LineJunctions:1@; LineJunctions:2>",
                                "1,-,1 -,1,- -,1,-",
                                "1,-,- -,1,- 1,-,1",
                                "-,-,- 1,1,1 -,1,-",
                                "1,-,1 -,1,- 1,-,1",
                                "-,1,- 1,1,1 -,1,-");
                    case RIDGES ->
                        among(
                                whole,
                                "Ridges:1",
                                "3x1>: 0,1,0",
                                "4x1>: 0,1,1,0; 4x3>: 0,1,1,- -,1,1,- -,1,1,0; 4x3>: -,1,1,0 -,1,1,- 0,1,1,-");
                    case CONVEX_HULL -> among(whole, "3>: 1,1,- 1,0,- 1,-,0; 3>: 1,1,1 1,0,- -,-,0");
                    case SKELETON ->
                        among(
                                whole,
                                "Skeleton:1",
                                "ThinSE:482@",
                                together("ThinSE:482; ThinSE:87x90", 0, 90, 180, 270),
                                together("ThinSE:41; ThinSE:42; ThinSE:43", 0, 180, 270, 90));
                    case THIN_SE -> thinning(whole);
                    default -> throw new IllegalStateException(name + " is not a table");
                };
        if (text == null) {
            throw new IllegalArgumentException(name.keyword() + " has no type "
                    + BigDecimal.valueOf(type).stripTrailingZeros().toPlainString());
        }
        return KernelSyntax.parse(text);
    }

    private static @Nullable String among(int type, String... types) {
        return type >= 0 && type < types.length ? types[type] : null;
    }

    /** The whole list at each angle in turn. */
    private static String together(String list, int... angles) {
        return KernelSyntax.turns(KernelSyntax.parse(list), IntStream.of(angles))
                .map(Grid::toString)
                .collect(Collectors.joining(";"));
    }

    private static @Nullable String laplacian(int type) {
        return switch (type) {
            case 0 -> "-1,-1,-1 -1,8,-1 -1,-1,-1";
            case 1 -> "0,-1,0 -1,4,-1 0,-1,0";
            case 2 -> "-2,1,-2 1,4,1 -2,1,-2";
            case 3 -> "1,-2,1 -2,4,-2 1,-2,1";
            case 5 -> Grid.around(2, (x, y) -> 4 - x * x - y * y).toString();
            case 7 -> Grid.around(3, (x, y) -> 8 - x * x - y * y).toString();
            case 15 -> mirrored(16, -2, -1, -2, -1, 0, -1, 0, 0);
            case 19 ->
                mirrored(
                        40, 24, 0, -5, -2, 24, 12, -3, -5, -2, 0, -3, -5, -4, -1, -5, -5, -4, -2, -1, -2, -2, -1, -1,
                        0);
            default -> null;
        };
    }

    /** The symmetric kernel whose lower right quarter, with the origin first, holds those values. */
    private static String mirrored(double... quarter) {
        Grid corner = Grid.square(quarter);
        return Grid.around(corner.width() - 1, (x, y) -> corner.at(Math.abs(x), Math.abs(y)))
                .toString();
    }

    /** Types 11 to 19 are Frei and Chen's nine orthogonal masks, at ImageMagick's scales, and 10 is all of them. */
    private static @Nullable String freiChen(int type) {
        double r = ROOT_TWO;
        return switch (type) {
            case 0 -> over(1, 1, 0, -1, r, 0, -r, 1, 0, -1);
            case 1, 11 -> over(r, 1, 0, -1, r, 0, -r, 1, 0, -1);
            case 2 -> over(r, 1, r, 0, r, 0, -r, 0, -r, -1);
            case 10 ->
                IntStream.rangeClosed(11, 19).mapToObj(i -> "FreiChen:" + i).collect(Collectors.joining(";"));
            case 12 -> over(r, 1, r, 1, 0, 0, 0, -1, -r, -1);
            case 13 -> over(r, r, -1, 0, -1, 0, 1, 0, 1, -r);
            case 14 -> over(r, 0, 1, -r, -1, 0, 1, r, -1, 0);
            case 15 -> over(2, 0, -1, 0, 1, 0, 1, 0, -1, 0);
            case 16 -> over(2, 1, 0, -1, 0, 0, 0, -1, 0, 1);
            case 17 -> over(6, 1, -2, 1, -2, 4, -2, 1, -2, 1);
            case 18 -> over(6, -2, 1, -2, 1, 4, 1, -2, 1, -2);
            case 19 -> over(3, 1, 1, 1, 1, 1, 1, 1, 1, 1);
            default -> null;
        };
    }

    private static String over(double divisor, double... values) {
        return Grid.square(values).map(value -> value / divisor).toString();
    }

    /** Bloomberg's thinning elements. A type starts with the connectivity that it keeps: 4, 8, or 48 for both. */
    private static @Nullable String thinning(int type) {
        return switch (type) {
            case 41 -> "-,-,1 0,-,1 -,-,1";
            case 42 -> "-,-,1 0,-,1 -,0,-";
            case 43 -> "-,0,- 0,-,1 -,-,1";
            case 44 -> "-,0,- 0,-,1 -,0,-";
            case 45 -> "-,0,1 0,-,1 -,0,-";
            case 46 -> "-,0,- 0,-,1 -,0,1";
            case 47 -> "-,1,1 0,-,1 -,0,-";
            case 48 -> "-,-,1 0,-,1 0,-,1";
            case 49 -> "0,-,1 0,-,1 -,-,1";
            case 81 -> "-,1,- 0,-,1 -,1,-";
            case 82 -> "-,1,- 0,-,1 0,-,-";
            case 83 -> "0,-,- 0,-,1 -,1,-";
            case 84 -> "0,-,- 0,-,1 0,-,-";
            case 85 -> "0,-,1 0,-,1 0,-,-";
            case 86 -> "0,-,- 0,-,1 0,-,1";
            case 87 -> "-,1,- 0,-,1 0,0,-";
            case 88 -> "-,1,- 0,-,1 0,1,-";
            case 89 -> "0,1,- 0,-,1 -,1,-";
            case 423 -> "-,-,1 0,-,- -,0,-";
            case 823 -> "-,1,- -,-,1 0,-,-";
            case 481 -> "-,1,1 0,-,1 0,0,-";
            case 0, 482 -> "0,-,1 0,-,1 0,-,1";
            default -> null;
        };
    }
}
