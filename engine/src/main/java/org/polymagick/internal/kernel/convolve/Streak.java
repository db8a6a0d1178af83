package org.polymagick.internal.kernel.convolve;

import java.util.List;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Pixels;

/** A blur along a line, to one side only: the trail of something that moves. */
public final class Streak {
    private Streak() {}

    /** Mixes each pixel with those that lie in that direction, clockwise from the right, by half a Gaussian. */
    public static Image apply(Image image, Gaussian gaussian, double degrees) {
        if (gaussian.sigma() == 0) {
            return image;
        }
        int length = Math.min(2 * gaussian.lineReach(), new Gaussian(0, gaussian.sigma()).reach());
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        int endX = nearest(length * cos);
        int endY = nearest(length * sin);
        int left = Math.max(0, -endX);
        int top = Math.max(0, -endY);
        long cells = (Math.abs(endX) + 1L) * (Math.abs(endY) + 1L);
        Job.current().limits().checkMemory(cells * Double.BYTES, "a streak of " + length + " pixels");
        double[][] grid = new double[Math.abs(endY) + 1][Math.abs(endX) + 1];
        double sum =
                IntStream.rangeClosed(0, length).mapToDouble(gaussian::bell).sum();
        for (int i = 0; i <= length; i++) {
            grid[top + nearest(i * sin)][left + nearest(i * cos)] += gaussian.bell(i) / sum;
        }
        Pixels padded = Surround.of(image).padded(left, top, Math.max(0, endX), Math.max(0, endY));
        return image.withPixels(Pixels.of(
                new TapStage(image.shape().computed(), padded, List.of(new Taps(grid)), Premultiplied::undo)));
    }

    private static int nearest(double offset) {
        return (int) Math.ceil(offset - 0.5);
    }
}
