package org.polymagick.internal.codec.jpeg;

import org.polymagick.internal.simd.Sums;

/** What a file's components mean, and how their centred samples become an image's channels. */
enum ColorModel {
    GRAY,
    RGB,
    YCBCR,
    /** Amounts of ink, in a file without Adobe's segment. */
    CMYK,
    /** Adobe's form, in which 0 is full ink. */
    INVERTED_CMYK,
    /** Adobe's other form: the three inks are coded as if they were red, green and blue, and black is inverted. */
    YCCK;

    /** The weights of luma in Rec. 601, from which JFIF derives the rest. */
    private static final float RED = 0.299f;

    private static final float BLUE = 0.114f;
    private static final float GREEN = 1 - RED - BLUE;
    private static final float RED_OF_CR = 2 * (1 - RED);
    private static final float BLUE_OF_CB = 2 * (1 - BLUE);
    /** Samples are centred on zero (A.3.1): this one stands for the byte 128. */
    static final float CENTRE = 128 / 255f;

    private static final float[] TO_GREEN = {1, -BLUE_OF_CB * BLUE / GREEN, -RED_OF_CR * RED / GREEN, CENTRE};
    private static final float[][] FROM_RGB = {
        {RED, GREEN, BLUE, -CENTRE},
        {-RED / BLUE_OF_CB, -GREEN / BLUE_OF_CB, 0.5f, 0},
        {0.5f, -GREEN / RED_OF_CR, -BLUE / RED_OF_CR, 0}
    };

    /** Whether the second and third components are differences of colour. */
    boolean hasChroma() {
        return this == YCBCR || this == YCCK;
    }

    /** Fills the channels of {@code row}, which may be left a little out of range. */
    void toChannels(float[][] components, float[][] row, int width) {
        if (hasChroma()) {
            Sums.LOOPS.get().mix2(components[0], 1, components[2], RED_OF_CR, CENTRE, row[0], 0, width);
            Sums.LOOPS.get().mix3(components, TO_GREEN, row[1], 0, width);
            Sums.LOOPS.get().mix2(components[0], 1, components[1], BLUE_OF_CB, CENTRE, row[2], 0, width);
        }
        for (int c = hasChroma() ? 3 : 0; c < components.length; c++) {
            Sums.LOOPS
                    .get()
                    .line(components[c], isInverted() ? -1 : 1, isInverted() ? 1 - CENTRE : CENTRE, row[c], 0, width);
        }
    }

    /** Makes component {@code c} from the channels of {@code row}. */
    void toComponent(float[][] row, int c, float[] out, int width) {
        if (hasChroma() && c < 3) {
            Sums.LOOPS.get().mix3(row, FROM_RGB[c], out, 0, width);
        } else {
            Sums.LOOPS.get().line(row[c], isInverted() ? -1 : 1, isInverted() ? 1 - CENTRE : -CENTRE, out, 0, width);
        }
    }

    private boolean isInverted() {
        return this == INVERTED_CMYK || this == YCCK;
    }
}
