package org.polymagick.internal.codec;

import org.polymagick.internal.job.Fault;
import org.polymagick.value.MagickException;

/** The wording that codecs share for damaged files. */
public final class Damage {
    private Damage() {}

    /** Error 425, to be thrown, for a file that ends with nothing to show. */
    public static MagickException noRows(String format) {
        return Fault.CORRUPT.error("the " + format + " file is truncated before its first row");
    }

    /** Reports a file that ends after that many whole rows: a warning, or an error if there is nothing to show. */
    public static void truncated(String format, long rows, int height) {
        if (rows < 1) {
            throw noRows(format);
        }
        Fault.CORRUPT.warn("the " + format + " file is truncated: it holds " + rows + " of " + height + " rows");
    }
}
