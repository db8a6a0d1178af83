/**
 * JPEG, from ITU-T T.81 (whose sections the comments cite) and JFIF. May use what any codec may.
 *
 * <p>Reading: {@code JpegParser} finds the scans; a {@code ScanDecoder} for each turns bits into coefficients, all in
 * step, one row of MCUs at a time; {@code InverseTransform}, {@code Upsampler} and {@code ColorModel} make rows of them
 * in parallel. Threads that would wait decode a {@code Stretch} further on. Writing: {@code StripCoder} makes coefficients
 * in parallel, {@code JpegWriter} finds their codes, and {@code ScanWriter} writes them.
 */
package org.polymagick.internal.codec.jpeg;
