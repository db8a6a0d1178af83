package org.polymagick.internal.kernel.fourier;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.value.Size;

class SpectrumTest {
    private static double sample(int x, int y) {
        return Math.sin(x * x + 3.0 * y) + 0.1 * y;
    }

    private static Spectrum spectrum(int width, int height) {
        return Spectrum.of(new Size(width, height), true).transform((y, row) -> Arrays.setAll(row, x -> sample(x, y)));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2,1", "1,5", "8,8", "7,35", "12,9", "223,2"})
    void agreesWithTheDefinitionAndComesBack(int width, int height) {
        Spectrum spectrum = spectrum(width, height);
        for (int v = 0; v < height; v++) {
            for (int u = 0; u <= width / 2; u++) {
                double real = 0;
                double imaginary = 0;
                for (int i = 0; i < width * height; i++) {
                    int x = i % width;
                    int y = i / width;
                    double angle = -2 * Math.PI * ((double) u * x / width + (double) v * y / height);
                    real += sample(x, y) * Math.cos(angle);
                    imaginary += sample(x, y) * Math.sin(angle);
                }
                assertEquals(real, spectrum.real(u, v), 1e-9);
                assertEquals(imaginary, spectrum.imaginary(u, v), 1e-9);
            }
        }
        double[][] back = new double[height][];
        spectrum.invert((y, row) -> back[y] = row.clone());
        for (int i = 0; i < width * height; i++) {
            assertEquals(sample(i % width, i / width), back[i / width][i % width] / width / height, 1e-9);
        }
    }

    @Test
    void longLinesLeaveNoThreadThatKeepsTheJvmAlive() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        spectrum(1 << 17, 1).invert((y, row) -> {});
        spectrum(10_007, 1).invert((y, row) -> {});
        assertEquals(
                List.of(),
                Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> !thread.isDaemon() && !before.contains(thread))
                        .toList());
    }

    @Test
    void phasesAgreeWithTheJdk() {
        SplittableRandom random = new SplittableRandom(5);
        for (int i = 0; i < 5000; i++) {
            double real = i < 9 ? i % 3 - 1 : random.nextDouble(-1, 1);
            double imaginary = i < 9 ? Math.floorDiv(i, 3) - 1 : random.nextDouble(-1, 1);
            assertEquals(0.5 + Math.atan2(imaginary, real) / (2 * Math.PI), Phase.of(real, imaginary), 1e-11);
            assertEquals(-Math.cos(6 * Math.PI * real), Phase.cosine(3 * real), 1e-11);
            assertEquals(-Math.sin(6 * Math.PI * real), Phase.sine(3 * real), 1e-11);
        }
    }
}
