package org.polymagick.internal.codec.jpeg;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * The structure of a file: all that is known without decoding a scan.
 *
 * @param quantization the table of each component
 */
record JpegFile(
        ByteBuffer data, Frame frame, ColorModel model, List<QuantizationTable> quantization, List<ScanHeader> scans) {}
