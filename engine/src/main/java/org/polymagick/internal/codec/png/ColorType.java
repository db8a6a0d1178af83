package org.polymagick.internal.codec.png;

import org.polymagick.internal.job.Fault;

/** What the samples of a pixel are (section 11.2.1). */
enum ColorType {
    GRAY(0, 1),
    RGB(2, 3),
    PALETTE(3, 1),
    GRAY_ALPHA(4, 2),
    RGBA(6, 4);

    final int code;
    final int samples;

    ColorType(int code, int samples) {
        this.code = code;
        this.samples = samples;
    }

    static ColorType of(int code) {
        for (ColorType type : values()) {
            if (type.code == code) {
                return type;
            }
        }
        throw Fault.CORRUPT.error("the PNG header has the unknown colour type " + code);
    }

    boolean isGray() {
        return this == GRAY || this == GRAY_ALPHA;
    }

    boolean hasAlpha() {
        return this == GRAY_ALPHA || this == RGBA;
    }

    boolean allows(int depth) {
        return switch (depth) {
            case 1, 2, 4 -> samples == 1;
            case 8 -> true;
            case 16 -> this != PALETTE;
            default -> false;
        };
    }
}
