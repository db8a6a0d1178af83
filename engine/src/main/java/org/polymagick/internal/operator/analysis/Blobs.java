package org.polymagick.internal.operator.analysis;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Region;

/** The bounds, centroid, area and mean colour of each numbered object. */
final class Blobs {
    private static final int BYTES_EACH = 128;

    private final Image image;
    private final Labels labels;
    private final Blob[] blobs;

    private static final class Blob {
        final double[] sums;
        final int top;
        int left = Integer.MAX_VALUE;
        int right;
        int bottom;
        int area;
        double sumX;
        double sumY;

        Blob(int top, int channels) {
            this.top = top;
            this.sums = new double[channels];
        }

        void add(int x, int y, float[][] row) {
            left = Math.min(left, x);
            right = Math.max(right, x);
            bottom = y;
            area++;
            sumX += x;
            sumY += y;
            for (int c = 0; c < sums.length; c++) {
                sums[c] += row[c][x];
            }
        }

        float mean(int channel) {
            return (float) (sums[channel] / area);
        }
    }

    Blobs(Image image, Labels labels) {
        Job.current()
                .limits()
                .checkMemory((long) BYTES_EACH * labels.count(), "describing " + labels.count() + " objects");
        this.image = image;
        this.labels = labels;
        Blob[] found = new Blob[labels.count()];
        image.pixels().forEachRow((y, row) -> {
            for (int x = 0; x < image.width(); x++) {
                int label = labels.at(x, y);
                if (found[label] == null) {
                    found[label] = new Blob(y, row.length);
                }
                found[label].add(x, y, row);
            }
        });
        this.blobs = found;
    }

    Pixels inMeanColors() {
        Shape shape = image.shape().computed();
        return Pixels.generate(shape, () -> (y, row) -> {
            for (int x = 0; x < shape.width(); x++) {
                Blob blob = blobs[labels.at(x, y)];
                for (int c = 0; c < shape.channels(); c++) {
                    row[c][x] = blob.mean(c);
                }
            }
        });
    }

    /** One line for each object in ImageMagick's layout, the largest first. */
    String listing() {
        return IntStream.range(0, blobs.length)
                .boxed()
                .sorted(Comparator.comparingInt(label -> -blobs[label].area))
                .map(this::line)
                .collect(Collectors.joining("", "Objects (id: bounding-box centroid area mean-color):\n", ""));
    }

    private String line(int label) {
        Blob blob = blobs[label];
        float[] color = new float[blob.sums.length];
        for (int c = 0; c < color.length; c++) {
            color[c] = blob.mean(c);
        }
        return String.format(
                Locale.ROOT,
                "  %d: %s %.1f,%.1f %d %s\n",
                label,
                new Region(blob.right - blob.left + 1, blob.bottom - blob.top + 1, blob.left, blob.top),
                blob.sumX / blob.area,
                blob.sumY / blob.area,
                blob.area,
                Paint.color(color, image));
    }
}
