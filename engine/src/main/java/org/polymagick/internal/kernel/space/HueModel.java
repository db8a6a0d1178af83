package org.polymagick.internal.kernel.space;

/** From the {@link Hexcone}'s least and chroma to the second and third channels of each hue space. */
enum HueModel implements Conversion {
    HSB {
        @Override
        void forward(float[] hue, float[] second, float[] third, int count) {
            for (int x = 0; x < count; x++) {
                float greatest = second[x] + third[x];
                second[x] = third[x] / (greatest + Hexcone.TINY);
                third[x] = greatest;
            }
        }

        @Override
        void backward(float[] hue, float[] second, float[] third, int count) {
            for (int x = 0; x < count; x++) {
                float chroma = second[x] * third[x];
                second[x] = third[x] - chroma;
                third[x] = chroma;
            }
        }
    },
    HSL {
        @Override
        void forward(float[] hue, float[] second, float[] third, int count) {
            for (int x = 0; x < count; x++) {
                float lightness = second[x] + third[x] / 2;
                second[x] = third[x] / (1 - Math.abs(2 * lightness - 1) + Hexcone.TINY);
                third[x] = lightness;
            }
        }

        @Override
        void backward(float[] hue, float[] second, float[] third, int count) {
            for (int x = 0; x < count; x++) {
                float chroma = second[x] * (1 - Math.abs(2 * third[x] - 1));
                second[x] = third[x] - chroma / 2;
                third[x] = chroma;
            }
        }
    },
    HWB {
        @Override
        void forward(float[] hue, float[] second, float[] third, int count) {
            for (int x = 0; x < count; x++) {
                third[x] = 1 - second[x] - third[x];
            }
        }

        @Override
        void backward(float[] hue, float[] second, float[] third, int count) {
            for (int x = 0; x < count; x++) {
                // White and black that sum to more than 1 share a grey, as in CSS.
                float sum = Math.max(1, second[x] + third[x]);
                third[x] = 1 - (second[x] + third[x]) / sum;
                second[x] /= sum;
            }
        }
    },
    HCL {
        @Override
        void forward(float[] hue, float[] second, float[] third, int count) {
            for (int x = 0; x < count; x++) {
                float luma = second[x] + third[x] * pureLuma(hue[x]);
                second[x] = third[x];
                third[x] = luma;
            }
        }

        @Override
        void backward(float[] hue, float[] second, float[] third, int count) {
            for (int x = 0; x < count; x++) {
                float least = third[x] - second[x] * pureLuma(hue[x]);
                third[x] = second[x];
                second[x] = least;
            }
        }
    },
    HCLP {
        @Override
        void forward(float[] hue, float[] second, float[] third, int count) {
            HCL.forward(hue, second, third, count);
        }

        @Override
        void backward(float[] hue, float[] second, float[] third, int count) {
            for (int x = 0; x < count; x++) {
                float pure = pureLuma(hue[x]);
                float most = Math.min(third[x] / pure, (1 - third[x]) / (1 - pure));
                second[x] = Math.max(0, Math.min(second[x], most));
            }
            HCL.backward(hue, second, third, count);
        }
    };

    abstract void forward(float[] hue, float[] second, float[] third, int count);

    @Override
    public void forward(float[][] row, int count) {
        forward(row[0], row[1], row[2], count);
    }

    abstract void backward(float[] hue, float[] second, float[] third, int count);

    @Override
    public void backward(float[][] row, int count) {
        backward(row[0], row[1], row[2], count);
    }

    private static float pureLuma(float hue) {
        return LumaWeights.REC601.of(Hexcone.share(hue), Hexcone.share(hue - 1f / 3), Hexcone.share(hue - 2f / 3));
    }
}
