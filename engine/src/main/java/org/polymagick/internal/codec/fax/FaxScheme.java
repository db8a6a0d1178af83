package org.polymagick.internal.codec.fax;

/** The ways in which fax rows are coded and set apart. */
public enum FaxScheme {
    /** Runs alone, with each row starting on a byte (TIFF 6.0, section 10). */
    BYTE_ALIGNED,
    /** Runs, with an end-of-line code before each row. */
    GROUP3,
    /** As {@link #GROUP3}, but a bit says whether the row is coded against the one above. */
    GROUP3_2D,
    /** Every row is coded against the one above. */
    GROUP4
}
