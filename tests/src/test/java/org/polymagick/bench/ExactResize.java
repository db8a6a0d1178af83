package org.polymagick.bench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** The yardstick for quality: Lanczos 3 in doubles on the JDK's full-size decoding. It shares no code with a contender. */
final class ExactResize {
    private static final int LOBES = 3;

    /** Red, green and blue times alpha, and alpha, from 0 to 255; each by row and column. */
    private final double[][][] source;

    ExactResize(Path photo) throws IOException {
        source = planes(photo);
    }

    /** The root-mean-square difference between that file and the exact resize to its size. */
    double errorOf(Path file) throws IOException {
        double[][][] result = planes(file);
        int height = result[0].length;
        int width = result[0][0].length;
        double sum = 0;
        for (int c = 0; c < result.length; c++) {
            double[][] exact = resizeAndTranspose(resizeAndTranspose(source[c], width), height);
            for (int i = 0; i < width * height; i++) {
                sum += Math.pow(
                        Math.max(0, Math.min(255, exact[i / width][i % width])) - result[c][i / width][i % width], 2);
            }
        }
        return Math.sqrt(sum / ((double) result.length * width * height));
    }

    private static double[][] resizeAndTranspose(double[][] rows, int length) {
        double step = (double) rows[0].length / length;
        double[][] columns = new double[length][rows.length];
        for (int i = 0; i < length; i++) {
            double centre = (i + 0.5) * step - 0.5;
            int first = Math.max(0, (int) Math.ceil(centre - LOBES * step));
            int last = Math.min(rows[0].length - 1, (int) (centre + LOBES * step));
            double[] weights = IntStream.rangeClosed(first, last)
                    .mapToDouble(x -> sinc((x - centre) / step) * sinc((x - centre) / step / LOBES))
                    .toArray();
            double total = Arrays.stream(weights).sum();
            for (int y = 0; y < rows.length; y++) {
                for (int k = 0; k < weights.length; k++) {
                    columns[i][y] += rows[y][first + k] * weights[k] / total;
                }
            }
        }
        return columns;
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
    }

    private static double[][][] planes(Path file) throws IOException {
        BufferedImage image = ImageIO.read(file.toFile());
        double[][][] planes = new double[file.toString().endsWith(".png") ? 4 : 3][image.getHeight()][image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int argb = image.getRGB(x, y);
                for (int c = 0; c < planes.length; c++) {
                    planes[c][y][x] = (c == 3 ? 255 : (argb >> (16 - 8 * c)) & 0xFF) * (argb >>> 24) / 255.0;
                }
            }
        }
        return planes;
    }
}
