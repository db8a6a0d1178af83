package org.polymagick.internal.kernel.space;

/** A 3x3 matrix and then an offset. */
final class Mixing implements Conversion {
    private final double[] matrix;
    private final double[] offset;
    private final float[] there = new float[12];
    private final float[] back = new float[12];

    private Mixing(double[] matrix, double[] offset) {
        this.matrix = matrix;
        this.offset = offset;
        double determinant = matrix[0] * cofactor(0, 0) + matrix[1] * cofactor(0, 1) + matrix[2] * cofactor(0, 2);
        for (int i = 0; i < 3; i++) {
            double undone = 0;
            for (int j = 0; j < 3; j++) {
                there[4 * i + j] = (float) matrix[3 * i + j];
                back[4 * i + j] = (float) (cofactor(j, i) / determinant);
                undone -= cofactor(j, i) / determinant * offset[j];
            }
            there[4 * i + 3] = (float) offset[i];
            back[4 * i + 3] = (float) undone;
        }
    }

    /** From nine numbers, row after row. */
    static Mixing of(double... matrix) {
        return new Mixing(matrix, new double[3]);
    }

    static Mixing scaling(double first, double second, double third) {
        return of(first, 0, 0, 0, second, 0, 0, 0, third);
    }

    Mixing plus(double first, double second, double third) {
        return new Mixing(matrix, new double[] {offset[0] + first, offset[1] + second, offset[2] + third});
    }

    /** With the zero of the two signed channels at one half. */
    Mixing centred() {
        return plus(0, 0.5, 0.5);
    }

    /** This and then the next, as one matrix. */
    Mixing into(Mixing next) {
        double[] product = new double[9];
        double[] moved = next.offset.clone();
        for (int i = 0; i < 3; i++) {
            for (int k = 0; k < 3; k++) {
                moved[i] += next.matrix[3 * i + k] * offset[k];
                for (int j = 0; j < 3; j++) {
                    product[3 * i + j] += next.matrix[3 * i + k] * matrix[3 * k + j];
                }
            }
        }
        return new Mixing(product, moved);
    }

    private double cofactor(int row, int column) {
        return at(row + 1, column + 1) * at(row + 2, column + 2) - at(row + 1, column + 2) * at(row + 2, column + 1);
    }

    private double at(int row, int column) {
        return matrix[3 * (row % 3) + column % 3];
    }

    @Override
    public void forward(float[][] row, int count) {
        mix(there, row[0], row[1], row[2], count);
    }

    @Override
    public void backward(float[][] row, int count) {
        mix(back, row[0], row[1], row[2], count);
    }

    private static void mix(float[] m, float[] first, float[] second, float[] third, int count) {
        // In locals, since the JIT cannot know that storing a sample leaves the matrix alone.
        float m0 = m[0];
        float m1 = m[1];
        float m2 = m[2];
        float m3 = m[3];
        float m4 = m[4];
        float m5 = m[5];
        float m6 = m[6];
        float m7 = m[7];
        float m8 = m[8];
        float m9 = m[9];
        float m10 = m[10];
        float m11 = m[11];
        for (int x = 0; x < count; x++) {
            float a = first[x];
            float b = second[x];
            float c = third[x];
            first[x] = m0 * a + m1 * b + m2 * c + m3;
            second[x] = m4 * a + m5 * b + m6 * c + m7;
            third[x] = m8 * a + m9 * b + m10 * c + m11;
        }
    }
}
