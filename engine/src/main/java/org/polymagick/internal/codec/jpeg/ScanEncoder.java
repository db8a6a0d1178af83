package org.polymagick.internal.codec.jpeg;

/** Turns strips of blocks into the symbols of one scan. */
interface ScanEncoder {
    /** Takes the next strip: its rows of blocks, by component. */
    void encode(CodedRow[][] strip);

    /** Gives the symbols that were held back. */
    default void finish() {}

    /** The encoder for that band. An AC band has one component, and any other band has them all. */
    static ScanEncoder of(Frame frame, ScanPlan scan, SymbolSink sink) {
        int first = scan.components().get(0);
        return scan.band().isDc()
                ? new InterleavedScanEncoder(frame, scan.band(), sink)
                : new AcScanEncoder(first, frame.component(first).table(), scan.band(), sink);
    }
}
