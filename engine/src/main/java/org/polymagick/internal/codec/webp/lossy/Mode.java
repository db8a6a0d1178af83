package org.polymagick.internal.codec.webp.lossy;

/** The ways to predict (section 12). A whole macroblock has the first four, and {@link #SPLIT}; a block has ten. */
final class Mode {
    static final int DC = 0;
    static final int TRUE_MOTION = 1;
    static final int VERTICAL = 2;
    static final int HORIZONTAL = 3;
    static final int LEFT_DOWN = 4;
    static final int RIGHT_DOWN = 5;
    static final int VERTICAL_RIGHT = 6;
    static final int VERTICAL_LEFT = 7;
    static final int HORIZONTAL_DOWN = 8;
    static final int HORIZONTAL_UP = 9;

    /** Each of the 16 luma blocks has a mode of its own. */
    static final int SPLIT = 10;

    static final int WHOLE_MODES = 4;
    static final int BLOCK_MODES = 10;

    private Mode() {}
}
