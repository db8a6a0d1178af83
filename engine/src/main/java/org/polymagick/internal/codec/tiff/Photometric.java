package org.polymagick.internal.codec.tiff;

/** The values that say what a page's samples mean. */
final class Photometric {
    static final int MIN_IS_WHITE = 0;
    static final int MIN_IS_BLACK = 1;
    static final int RGB = 2;
    static final int PALETTE = 3;
    static final int MASK = 4;
    static final int SEPARATED = 5;
    static final int YCBCR = 6;
    static final int CIE_LAB = 8;
    static final int ICC_LAB = 9;
    static final int ITU_LAB = 10;
    static final int SENSOR_MOSAIC = 32_803;
    static final int LOG_L = 32_844;
    static final int LOG_LUV = 32_845;
    static final int SENSOR_LINEAR = 34_892;

    /** The kinds of extra sample that are alpha. */
    static final int ASSOCIATED_ALPHA = 1;

    static final int UNASSOCIATED_ALPHA = 2;

    private Photometric() {}
}
