package org.polymagick.internal.job;

import java.util.Locale;
import org.polymagick.internal.text.Decimals;

/** The things that are bounded, each with its default, which is above what people really bring, and its bound for uploads. */
public enum Limit {
    WIDTH("pixels", 1e6, 32_768),
    HEIGHT("pixels", 1e6, 32_768),
    AREA("pixels", 500e6, 110e6),
    FRAME("frames", 100_000, 2_000),
    LIST_AREA("pixels", 50e9, 1e9),
    MEMORY("bytes", Runtime.getRuntime().maxMemory() / 3.0, 512 << 20),
    WORKING_MEMORY("bytes", Runtime.getRuntime().maxMemory() / 2.0, 1 << 30),
    DISK("bytes", 64L << 30, 4L << 30),
    TIME("seconds", 3_600, 30),
    CONNECT("seconds", 20, 5),
    STALL("seconds", 60, 10),
    TRANSFER("seconds", 1_800, 30),
    REDIRECT("redirects", 10, 3),
    DATA("bytes", 2e9, 256 << 20),
    METADATA("bytes", 64 << 20, 16 << 20),
    KERNEL("pixels", 20_001, 2_001),
    NESTING("levels", 200, 64);

    private final String unit;
    private final double usual;
    private final double forUploads;

    Limit(String unit, double usual, double forUploads) {
        this.unit = unit;
        this.usual = usual;
        this.forUploads = Math.min(usual, forUploads);
    }

    /** The attribute that sets it, such as {@code area-limit}. */
    public String attribute() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + "-limit";
    }

    double usual() {
        return usual;
    }

    double forUploads() {
        return forUploads;
    }

    /** An amount with its unit. */
    public String describe(double amount) {
        if (unit.equals("bytes") && amount >= 1 << 20) {
            return Math.round(amount / (1 << 20)) + " MiB";
        }
        return (amount < 1e6 || amount > 1e18 ? Decimals.brief(amount) : Long.toString((long) amount)) + " " + unit;
    }
}
