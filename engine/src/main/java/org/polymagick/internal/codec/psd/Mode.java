package org.polymagick.internal.codec.psd;

import java.util.Arrays;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Colorspace;

/** What a document's channels mean. */
enum Mode {
    BITMAP(0, Colorspace.GRAY),
    GRAY(1, Colorspace.GRAY),
    INDEXED(2, Colorspace.SRGB),
    RGB(3, Colorspace.SRGB),
    CMYK(4, Colorspace.CMYK),
    /** Its inks are not documented, and readers are told to take it as grey. */
    DUOTONE(8, Colorspace.GRAY),
    LAB(9, Colorspace.LAB);

    private static final int MULTICHANNEL = 7;

    private final int number;
    private final Colorspace space;

    Mode(int number, Colorspace space) {
        this.number = number;
        this.space = space;
    }

    static Mode of(int number) {
        return Arrays.stream(values())
                .filter(mode -> mode.number == number)
                .findFirst()
                .orElseThrow(() -> Fault.UNSUPPORTED.error(
                        "PSD in " + (number == MULTICHANNEL ? "multichannel mode" : "mode " + number)
                                + " is not supported; save it as grey, RGB, CMYK or Lab"));
    }

    int number() {
        return number;
    }

    Colorspace space() {
        return space;
    }

    /** The stored channels that give a pixel's colour. */
    int channels() {
        return this == INDEXED ? 1 : space.channels();
    }
}
