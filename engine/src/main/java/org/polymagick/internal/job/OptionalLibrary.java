package org.polymagick.internal.job;

import java.util.List;

/**
 * The libraries that a program which embeds the engine can do without. Ask before touching a class that uses one, and
 * from a class that does not: merely verifying a class can load the library.
 */
public enum OptionalLibrary {
    /** Draws PDF, reads fonts and holds the built-in one. A dependency on the engine brings it. */
    PDFBOX(
            "org.apache.pdfbox:pdfbox:3.0.8",
            "org.apache.pdfbox.Loader",
            "org.apache.pdfbox.io.RandomAccessRead",
            "org.apache.fontbox.FontBoxFont",
            "org.apache.commons.logging.Log"),
    /** Parses XMP. A dependency on the engine brings it. */
    XMPCORE("com.adobe.xmp:xmpcore:6.1.11", "com.adobe.internal.xmp.XMPMeta"),
    /** Draws SVG. */
    JSVG("com.github.weisj:jsvg:2.2.0", "com.github.weisj.jsvg.SVGDocument"),
    /** Has bzip2, and reads {@code .Z}. */
    COMMONS_COMPRESS(
            "org.apache.commons:commons-compress:1.28.0",
            "org.apache.commons.compress.compressors.CompressorInputStream",
            "org.apache.commons.io.IOUtils"),
    /** Does Fourier transforms. */
    JTRANSFORMS(
            "com.github.wendykierp:JTransforms:3.2",
            "org.jtransforms.fft.DoubleFFT_1D",
            "org.visnow.jlargearrays.LargeArray"),
    /** Speaks FTP. */
    COMMONS_NET(
            "commons-net:commons-net:3.13.0", "org.apache.commons.net.ftp.FTPClient", "org.apache.commons.io.IOUtils"),
    /** Parses IPTC. */
    METADATA_EXTRACTOR("com.drewnoakes:metadata-extractor:2.22.0", "com.drew.metadata.iptc.IptcReader");

    private final String coordinates;

    /** A class from its own jar, and one from each jar that it cannot work without. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it immutable.
    private final List<String> witnesses;

    @SuppressWarnings("ImmutableEnumChecker") // It only saves asking again.
    private volatile boolean found;

    OptionalLibrary(String coordinates, String... witnesses) {
        this.coordinates = coordinates;
        this.witnesses = List.of(witnesses);
    }

    /** Its Maven coordinates, with the version that the engine is built for. */
    public String coordinates() {
        return coordinates;
    }

    public boolean isPresent() {
        if (!found) {
            try {
                for (String witness : witnesses) {
                    Class.forName(witness, false, OptionalLibrary.class.getClassLoader());
                }
                found = true;
            } catch (ClassNotFoundException | NoClassDefFoundError e) {
                return false;
            }
        }
        return true;
    }

    /** Throws error 420 if it is missing. The purpose is the subject of the message, as in {@code reading SVG}. */
    public void require(String purpose) {
        if (!isPresent()) {
            throw Fault.UNSUPPORTED.error(absence(purpose));
        }
    }

    /** Whether it is present, with warning 320 if not: for a part of a job that the rest can do without. */
    public boolean isPresentElseWarn(String purpose) {
        boolean present = isPresent();
        if (!present) {
            Fault.UNSUPPORTED.warn(absence(purpose));
        }
        return present;
    }

    private String absence(String purpose) {
        return purpose + " needs a library that is missing; add " + coordinates + " with its dependencies";
    }
}
