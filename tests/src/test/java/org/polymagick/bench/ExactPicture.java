package org.polymagick.bench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/**
 * The yardstick for quality: arithmetic in doubles on the JDK's full-size decoding. It shares no code with a contender.
 *
 * @param planes red, green and blue times alpha, and for a PNG alpha, from 0 to 255; each by row and column
 */
record ExactPicture(double[][][] planes) {
    static ExactPicture of(Path file) throws IOException {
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
        return new ExactPicture(planes);
    }

    int width() {
        return planes[0][0].length;
    }

    int height() {
        return planes[0].length;
    }

    /** The root-mean-square difference from a picture of the same size. */
    double errorOf(ExactPicture other) {
        double sum = 0;
        for (int c = 0; c < planes.length; c++) {
            for (int y = 0; y < height(); y++) {
                for (int x = 0; x < width(); x++) {
                    sum += Math.pow(Math.max(0, Math.min(255, planes[c][y][x])) - other.planes[c][y][x], 2);
                }
            }
        }
        return Math.sqrt(sum / ((double) planes.length * width() * height()));
    }

    ExactPicture lanczos(int width, int height) {
        return filtered(width, height, 3, x -> sinc(x) * sinc(x / 3));
    }

    ExactPicture triangle(int width, int height) {
        return filtered(width, height, 1, x -> 1 - Math.abs(x));
    }

    ExactPicture blurred(double sigma) {
        return filtered(width(), height(), 5 * sigma, x -> Math.exp(-x * x / (2 * sigma * sigma)));
    }

    ExactPicture shaved(int margin) {
        return map(plane -> Arrays.stream(plane, margin, height() - margin)
                .map(row -> Arrays.copyOfRange(row, margin, width() - margin))
                .toArray(double[][]::new));
    }

    /** Twice each pixel, less the mean of its eight neighbours. */
    ExactPicture sharpened() {
        return map(plane -> {
            double[][] result = new double[height()][width()];
            for (int y = 0; y < height(); y++) {
                for (int x = 0; x < width(); x++) {
                    for (int cell = 0; cell < 9; cell++) {
                        double[] row = plane[Math.max(0, Math.min(height() - 1, y + cell / 3 - 1))];
                        double sample = row[Math.max(0, Math.min(width() - 1, x + cell % 3 - 1))];
                        result[y][x] += cell == 4 ? 2 * sample : -sample / 8;
                    }
                }
            }
            return result;
        });
    }

    private ExactPicture map(UnaryOperator<double[][]> change) {
        return new ExactPicture(Arrays.stream(planes).map(change).toArray(double[][][]::new));
    }

    private ExactPicture filtered(int width, int height, double support, DoubleUnaryOperator filter) {
        return map(plane -> filterAndTurn(filterAndTurn(plane, width, support, filter), height, support, filter));
    }

    private static double[][] filterAndTurn(double[][] rows, int length, double support, DoubleUnaryOperator filter) {
        double step = (double) rows[0].length / length;
        double[][] columns = new double[length][rows.length];
        for (int i = 0; i < length; i++) {
            double centre = (i + 0.5) * step - 0.5;
            int first = Math.max(0, (int) Math.ceil(centre - support * step));
            int last = Math.min(rows[0].length - 1, (int) (centre + support * step));
            double[] weights = IntStream.rangeClosed(first, last)
                    .mapToDouble(x -> filter.applyAsDouble((x - centre) / step))
                    .toArray();
            double total = Arrays.stream(weights).sum();
            for (int y = 0; y < rows.length; y++) {
                double sum = 0;
                for (int k = 0; k < weights.length; k++) {
                    sum += rows[y][first + k] * weights[k];
                }
                columns[i][y] = sum / total;
            }
        }
        return columns;
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
    }
}
