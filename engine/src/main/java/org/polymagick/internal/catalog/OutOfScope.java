package org.polymagick.internal.catalog;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.MagickException;

/** The formats that PolyMagick knows of and leaves out, so that an error can name them. */
public enum OutOfScope {
    PHOTO_CD("Photo CD", List.of("PCD", "PCDS"), 2048, List.of("PCD_")),
    JBIG("JBIG", List.of("JBIG", "JBG", "BIE", "JB2", "JBIG2"), 0, List.of("\u0097JB2\r\n")),
    FLASHPIX("FlashPix", List.of("FPX"), 0, List.of()),
    HDF("HDF", List.of("HDF", "HDF4", "HDF5", "H5"), 0, List.of("\016\003\023\001", "\u0089HDF\r\n")),
    SCANNER("reading from a scanner", List.of("SCAN", "SCANX"), 0, List.of());

    @SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
    private final List<String> names;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> signatures;

    private final String title;
    private final int offset;

    OutOfScope(String title, List<String> names, int offset, List<String> signatures) {
        this.title = title;
        this.names = names;
        this.offset = offset;
        this.signatures = signatures;
    }

    /** Throws if that prefix or extension is one of these formats'. */
    public static void refuse(@Nullable String name) {
        for (OutOfScope format : values()) {
            if (name != null && format.names.contains(name.toUpperCase(Locale.ROOT))) {
                throw format.error();
            }
        }
    }

    /** Throws if the file has the signature of one of these formats. */
    public static void refuse(ByteBuffer data) {
        for (OutOfScope format : values()) {
            if (format.signatures.stream().anyMatch(signature -> FormatSpec.holds(data, format.offset, signature))) {
                throw format.error();
            }
        }
    }

    private MagickException error() {
        return Fault.UNSUPPORTED.error(
                title + " is out of PolyMagick's scope; use another program to make a TIFF or PNG file first");
    }
}
