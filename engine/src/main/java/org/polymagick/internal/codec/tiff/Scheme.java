package org.polymagick.internal.codec.tiff;

import java.util.Arrays;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Compression;

/** The compressions that can be read, by their numbers in files. */
enum Scheme {
    NONE(1, Compression.NONE),
    GROUP3(3, Compression.FAX),
    GROUP4(4, Compression.GROUP4),
    LZW(5, Compression.LZW),
    JPEG(7, Compression.JPEG),
    ZIP(8, Compression.ZIP),
    PACK_BITS(32_773, Compression.RLE),
    FAX_RUNS(2, Compression.FAX),
    OLD_JPEG(6, Compression.JPEG),
    OLD_ZIP(32_946, Compression.ZIP);

    private final int number;
    private final Compression compression;

    Scheme(int number, Compression compression) {
        this.number = number;
        this.compression = compression;
    }

    static Scheme of(int number) {
        return Arrays.stream(values())
                .filter(scheme -> scheme.number == number)
                .findFirst()
                .orElseThrow(() -> Fault.UNSUPPORTED.error("TIFF with " + nameOf(number)
                        + " is not supported; save it with LZW, Zip, PackBits, JPEG or no compression"));
    }

    /** The scheme to write. Where two share a name, the usual one is listed first. */
    static Scheme of(Compression compression) {
        return Arrays.stream(values())
                .filter(scheme -> scheme.compression == compression)
                .findFirst()
                .orElseThrow(
                        () -> Fault.OPTION.error("TIFF's compression is None, RLE, LZW, Zip, JPEG, Fax or Group4, not "
                                + compression.keyword()));
    }

    private static String nameOf(int number) {
        return switch (number) {
            case 9, 10, 34_661 -> "JBIG compression";
            case 32_766 -> "NeXT compression";
            case 32_809 -> "ThunderScan compression";
            case 32_909 -> "PixarLog compression";
            case 33_003, 33_004, 33_005, 34_712 -> "JPEG 2000 compression";
            case 34_676, 34_677 -> "SGILog compression";
            case 34_887 -> "LERC compression";
            case 34_925 -> "LZMA compression";
            case 50_000 -> "Zstandard compression";
            case 50_001 -> "WebP compression";
            case 50_002, 52_546 -> "JPEG XL compression";
            default -> "compression " + number;
        };
    }

    int number() {
        return number;
    }

    Compression compression() {
        return compression;
    }

    boolean isJpeg() {
        return compression == Compression.JPEG;
    }

    boolean isFax() {
        return compression == Compression.FAX || compression == Compression.GROUP4;
    }

    boolean takesPredictor() {
        return compression == Compression.LZW || compression == Compression.ZIP;
    }
}
