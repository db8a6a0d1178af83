package org.polymagick.internal.kernel.morphology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.morphology.Element.Run;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.syntax.Kernel;

/**
 * Distance transforms in two passes: down the picture with the half of the kernel that looks back, then up it with the
 * other half. The margins count as sources, and never change.
 */
final class Chamfer {
    /** A neighbour's offset, and the distance to it. */
    private record Step(int dx, int dy, float cost) {}

    private final int left;
    private final int top;
    private final int width;
    private final int height;
    private final List<Step> steps = new ArrayList<>();

    private Chamfer(Image image, Kernel kernel) {
        this.left = kernel.originX();
        this.top = kernel.originY();
        this.width = image.width();
        this.height = image.height();
        for (Run run : Element.lifted(kernel).runs()) {
            for (int i = 0; i < run.length(); i++) {
                steps.add(new Step(run.dx() + i - left, run.dy() - top, run.lift()));
            }
        }
    }

    /** Each sample becomes the least, over all pixels, of that pixel's sample plus the distance to it. */
    static Image distance(Image image, Kernel kernel) {
        Kernel turned = kernel.reflected();
        Chamfer chamfer = new Chamfer(image, turned);
        Pixels padded = Primitives.padded(image, turned);
        Shape shape = image.shape().computed();
        return image.withPixels(Pixels.defer(shape, () -> chamfer.distance(padded, shape), padded));
    }

    /** Each pixel takes the colour of the one whose transparency plus distance is least. Alpha is dropped. */
    static Image voronoi(Image image, Kernel kernel) {
        if (!image.hasAlpha()) {
            return image;
        }
        Kernel turned = kernel.reflected();
        Chamfer chamfer = new Chamfer(image, turned);
        Pixels padded = Primitives.padded(image, turned);
        Shape shape = image.shape().withAlpha(false).withType(padded.shape().type());
        return image.withPixels(Pixels.defer(shape, () -> chamfer.voronoi(padded, shape), padded));
    }

    private Pixels distance(Pixels padded, Shape shape) {
        float[][][] planes = load(padded);
        for (float[][] plane : planes) {
            relax(plane, new float[0][][]);
        }
        return store(planes, shape);
    }

    private Pixels voronoi(Pixels padded, Shape shape) {
        float[][][] planes = load(padded);
        float[][] costs = planes[shape.colors()];
        for (float[] row : costs) {
            for (int x = 0; x < row.length; x++) {
                // A hidden colour never wins, however far away the nearest visible one is.
                row[x] = row[x] > 0 ? 1 - row[x] : Float.POSITIVE_INFINITY;
            }
        }
        relax(costs, Arrays.copyOf(planes, shape.colors()));
        return store(planes, shape);
    }

    /** The samples by channel, row and column. */
    private static float[][][] load(Pixels padded) {
        Shape shape = padded.shape();
        Job.current().limits().checkMemory(shape.withType(SampleType.FLOAT).bytes(), "a distance transform");
        float[][][] planes = new float[shape.channels()][shape.height()][];
        padded.forEachRow((y, row) -> {
            for (int c = 0; c < planes.length; c++) {
                planes[c][y] = row[c];
            }
        });
        return planes;
    }

    private Pixels store(float[][][] planes, Shape shape) {
        Pixels pixels = Pixels.generate(shape, () -> (y, row) -> {
            for (int c = 0; c < shape.channels(); c++) {
                System.arraycopy(planes[c][top + y], left, row[c], 0, width);
            }
        });
        return Pixels.of(pixels.raster());
    }

    /** Lowers the costs. The samples of {@code carried} follow them from pixel to pixel. */
    private void relax(float[][] costs, float[][][] carried) {
        float[] scratch = new float[costs[0].length];
        for (int way : new int[] {1, -1}) {
            Step[] across = steps.stream().filter(step -> way * step.dy < 0).toArray(Step[]::new);
            Step[] along = steps.stream()
                    .filter(step -> step.dy == 0 && way * step.dx < 0)
                    .toArray(Step[]::new);
            Step[] behind = Stream.of(across, along).flatMap(Arrays::stream).toArray(Step[]::new);
            for (int i = 0; i < height; i++) {
                Job.current().checkpoint();
                int y = top + (way > 0 ? i : height - 1 - i);
                if (carried.length > 0) {
                    walk(costs, carried, y, way, behind);
                } else {
                    for (Step step : across) {
                        takeRow(costs[y], costs[y + step.dy], step, scratch);
                    }
                    walk(costs, carried, y, way, along);
                }
            }
        }
    }

    /** One step from another row, for all pixels at once, since none of them depends on the others. */
    private void takeRow(float[] costs, float[] other, Step step, float[] scratch) {
        Arrays.fill(scratch, 0, left, Float.POSITIVE_INFINITY);
        System.arraycopy(other, left + step.dx, scratch, left, width);
        lower(costs, scratch, step.cost, left + width);
    }

    private static void lower(float[] costs, float[] others, float step, int count) {
        for (int x = 0; x < count; x++) {
            costs[x] = Math.min(costs[x], others[x] + step);
        }
    }

    private void walk(float[][] costs, float[][][] carried, int y, int way, Step[] taken) {
        float[] row = costs[y];
        for (int i = 0, x = way > 0 ? left : left + width - 1; i < width; i++, x += way) {
            for (Step step : taken) {
                float cost = costs[y + step.dy][x + step.dx] + step.cost;
                if (cost < row[x]) {
                    row[x] = cost;
                    for (float[][] plane : carried) {
                        plane[y][x] = plane[y + step.dy][x + step.dx];
                    }
                }
            }
        }
    }
}
