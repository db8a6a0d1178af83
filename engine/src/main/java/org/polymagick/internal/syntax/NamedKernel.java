package org.polymagick.internal.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polymagick.value.Keyword;
import org.polymagick.value.Level;

/** The kernels that have names, with the arguments that each takes. */
enum NamedKernel implements Keyword {
    UNITY("scale"),
    GAUSSIAN("radius", "sigma"),
    DOG("radius", "sigma", "other sigma"),
    LOG("radius", "sigma"),
    BLUR("radius", "sigma", "angle"),
    COMET("width", "sigma", "angle"),
    BINOMIAL("radius"),
    LAPLACIAN("type"),
    SOBEL("angle"),
    FREI_CHEN("type", "angle"),
    ROBERTS("angle"),
    PREWITT("angle"),
    COMPASS("angle"),
    KIRSCH("angle"),
    DIAMOND("radius", "scale"),
    SQUARE("radius", "scale"),
    RECTANGLE("width", "height", "x", "y"),
    DISK("radius", "scale"),
    OCTAGON("radius", "scale"),
    PLUS("radius", "scale"),
    CROSS("radius", "scale"),
    RING("radius", "other radius", "scale"),
    PEAKS("radius", "other radius"),
    EDGES("type"),
    CORNERS("type"),
    DIAGONALS("type", "angle"),
    LINE_ENDS("type", "angle"),
    LINE_JUNCTIONS("type", "angle"),
    RIDGES("type"),
    CONVEX_HULL("type"),
    THIN_SE("type", "angle"),
    SKELETON("type"),
    CHEBYSHEV("radius", "scale"),
    MANHATTAN("radius", "scale"),
    OCTAGONAL("radius", "scale"),
    EUCLIDEAN("radius", "scale");

    private final int count;
    private final String usage;

    NamedKernel(String... parameters) {
        this.count = parameters.length;
        this.usage = String.join(", ", parameters);
    }

    static NamedKernel called(String name) {
        return Arrays.stream(values())
                .filter(kernel -> kernel.keyword().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' names no kernel: use "
                        + Arrays.stream(values()).map(Keyword::keyword).collect(Collectors.joining(", "))));
    }

    List<Grid> grids(String arguments) {
        boolean counted = isDistance() && arguments.contains("!");
        String figures = counted ? arguments.replace("!", "") : arguments;
        Numbers given = figures.isEmpty() ? Numbers.NONE : Numbers.parse(figures);
        if (IntStream.range(count, 5).anyMatch(given::has) || (given.hasPercent() && !isDistance())) {
            throw new IllegalArgumentException(keyword() + " takes " + usage + ", not '" + arguments + "'");
        }
        double first = given.get(0, 0);
        double second = given.get(1, 1);
        return switch (this) {
            case UNITY -> List.of(Grid.square(given.get(0, 1)));
            case GAUSSIAN -> List.of(BellKernels.gaussian(size(first), size(second)));
            case DOG -> List.of(BellKernels.difference(size(first), size(second), size(given.get(2, 0))));
            case LOG -> List.of(BellKernels.laplacian(size(first), size(second)));
            case BLUR -> List.of(BellKernels.line(size(first), size(second)).turned(given.get(2, 0)));
            case COMET -> List.of(BellKernels.comet(size(first), size(second)).turned(given.get(2, 0)));
            case BINOMIAL -> List.of(BellKernels.binomial(radius(first, 1)));
            case DIAMOND -> shape(radius(first, 1), second, (x, y, r) -> x + y <= r);
            case SQUARE -> shape(radius(first, 1), second, (x, y, r) -> true);
            case OCTAGON -> shape(radius(first, 2), second, (x, y, r) -> x + y <= r + r / 2);
            case PLUS -> shape(radius(first, 2), second, (x, y, r) -> x == 0 || y == 0);
            case CROSS -> shape(radius(first, 2), second, (x, y, r) -> x == y);
            case DISK -> ring(-1, size(first) == 0 ? 4.3 : first, second);
            case RING -> ring(given, given.get(2, 1));
            case PEAKS -> List.of(peak(ring(given, 0).get(0)));
            case RECTANGLE -> List.of(rectangle(given));
            case CHEBYSHEV -> distance(radius(first, 1), step(given, counted), Math::max);
            case MANHATTAN -> distance(radius(first, 1), step(given, counted), Integer::sum);
            case EUCLIDEAN -> distance(radius(first, 1), step(given, counted), Math::hypot);
            // Steps that take turns between a diamond's and a square's; a radius of 1 cannot hold both.
            case OCTAGONAL ->
                distance(
                        Math.max(2, radius(first, 2)),
                        step(given, counted),
                        (x, y) -> Math.max(Math.max(x, y), Math.floorDiv(2 * (x + y) + 2, 3)));
            case SOBEL, ROBERTS, PREWITT, COMPASS, KIRSCH -> tabled(0, first);
            // Its types end at 19, so a lone number from 30 on is an angle.
            case FREI_CHEN ->
                Math.abs(first) >= 30 && !given.has(1) ? tabled(0, first) : tabled(first, given.get(1, 0));
            default -> tabled(first, given.get(1, 0));
        };
    }

    private boolean isDistance() {
        return this == CHEBYSHEV || this == MANHATTAN || this == OCTAGONAL || this == EUCLIDEAN;
    }

    private List<Grid> tabled(double type, double degrees) {
        return KernelTables.of(this, type).stream()
                .map(grid -> grid.turned(degrees))
                .toList();
    }

    private static double size(double value) {
        if (value < 0 || value > Grid.MOST_CELLS) {
            throw new IllegalArgumentException("a radius, sigma or size must lie from 0 to " + Grid.MOST_CELLS);
        }
        return value;
    }

    private static int radius(double given, int otherwise) {
        return size(given) < 1 ? otherwise : (int) given;
    }

    /** Whether a shape of that radius holds the cell that lies so far across and down from its middle. */
    private interface Outline {
        boolean holds(int x, int y, int radius);
    }

    private static List<Grid> shape(int radius, double value, Outline outline) {
        return List.of(Grid.around(
                radius, (dx, dy) -> outline.holds(Math.abs(dx), Math.abs(dy), radius) ? value : Double.NaN));
    }

    private static List<Grid> ring(Numbers radii, double value) {
        double one = size(radii.get(0, 0));
        double other = size(radii.get(1, 0));
        return Math.max(one, other) < 1
                ? ring(2.5, 3.5, value)
                : ring(Math.min(one, other), Math.max(one, other), value);
    }

    /** The cells beyond the inner radius and up to the outer. A negative inner radius leaves no hole. */
    private static List<Grid> ring(double inner, double outer, double value) {
        double hole = inner * Math.abs(inner);
        return shape((int) outer, value, (x, y, r) -> x * x + y * y > hole && x * x + y * y <= outer * outer);
    }

    private static Grid peak(Grid ring) {
        int radius = ring.originX();
        return Grid.around(radius, (dx, dy) -> dx == 0 && dy == 0 ? 1 : ring.at(radius + dx, radius + dy));
    }

    private static Grid rectangle(Numbers given) {
        int width = radius(given.get(0, 0), radius(given.get(1, 0), 3));
        int height = radius(given.get(1, 0), width);
        int x = (int) given.get(2, Math.floorDiv(width - 1, 2));
        int y = (int) given.get(3, Math.floorDiv(height - 1, 2));
        return Grid.of(width, height, x, y, (dx, dy) -> 1);
    }

    /** The level that one pixel of distance is worth. When {@code counted}, the scale is the pixels that reach white. */
    private static double step(Numbers given, boolean counted) {
        if (!given.has(1)) {
            return 100;
        }
        double scale = given.get(1, 0);
        return counted ? Level.QUANTUM / (scale + 1) : given.hasPercent() ? scale * Level.QUANTUM / 100 : scale;
    }

    private static List<Grid> distance(int radius, double step, Grid.Cell metric) {
        return List.of(Grid.around(radius, (dx, dy) -> step * metric.at(Math.abs(dx), Math.abs(dy))));
    }
}
