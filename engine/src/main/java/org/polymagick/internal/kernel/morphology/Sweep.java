package org.polymagick.internal.kernel.morphology;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Pace;
import org.polymagick.internal.kernel.morphology.Element.Run;
import org.polymagick.internal.pixel.Shape;

/**
 * The extreme under an element, for the rows of one band. Each input row is reduced over ever longer spans, and each
 * run hands its span to the output row that it belongs to. So the cost follows the number of runs, not of cells.
 */
final class Sweep {
    private final Pace pace = new Pace();
    private final List<Run> runs;
    private final Extreme extreme;
    private final int inputWidth;
    private final int width;
    private final int topmost;
    private final float[][][] outputs;
    private final float[] spans;
    private final float[] shifted;

    Sweep(Element element, Extreme extreme, Shape input) {
        this.runs = element.runs();
        this.extreme = extreme;
        this.inputWidth = input.width();
        this.width = inputWidth - element.width() + 1;
        this.topmost = runs.stream().mapToInt(Run::dy).min().orElse(0);
        long bytes = (long) Float.BYTES * element.height() * input.channels() * width;
        Job.current().limits().checkMemory(bytes, "a kernel of " + element.height() + " rows");
        this.outputs = new float[element.height()][input.channels()][width];
        this.spans = new float[inputWidth];
        this.shifted = new float[inputWidth];
        if (runs.isEmpty() && extreme == Extreme.LEAST) {
            // The least of nothing is white, as the greatest of nothing is black.
            Arrays.stream(outputs).flatMap(Arrays::stream).forEach(samples -> Arrays.fill(samples, 1));
        }
    }

    /** Takes the next row of the input. */
    void add(int y, float[][] row) {
        for (int c = 0; c < row.length; c++) {
            add(y, c, row[c]);
        }
    }

    /** An output row, once every input row under it has been added and no later one. It must not be changed. */
    float[][] result(int y) {
        return outputs[Math.floorMod(y, outputs.length)];
    }

    private void add(int y, int channel, float[] samples) {
        System.arraycopy(samples, 0, spans, 0, inputWidth);
        int length = 1;
        boolean begun = false;
        Run previous = null;
        for (int i = 0; i < runs.size(); i++) {
            pace.spend(samples.length);
            Run run = runs.get(i);
            while (length < run.length()) {
                int step = Math.min(length, run.length() - length);
                length += step;
                // Copying costs far less than the vectorising that an offset would forfeit.
                System.arraycopy(spans, step, shifted, 0, inputWidth - length + 1);
                extreme.keep(spans, shifted, inputWidth - length + 1);
            }
            if (previous == null || !differOnlyInRow(previous, run)) {
                System.arraycopy(spans, run.dx(), shifted, 0, width);
                raise(shifted, run.lift(), run.lift() == 0 ? 0 : width);
            }
            float[] output = result(y - run.dy())[channel];
            if (run.dy() == topmost && !begun) {
                System.arraycopy(shifted, 0, output, 0, width);
                begun = true;
            } else {
                extreme.keep(output, shifted, width);
            }
            previous = run;
        }
    }

    private static boolean differOnlyInRow(Run one, Run other) {
        return one.length() == other.length() && one.dx() == other.dx() && one.lift() == other.lift();
    }

    private static void raise(float[] samples, float lift, int count) {
        for (int x = 0; x < count; x++) {
            samples[x] += lift;
        }
    }
}
