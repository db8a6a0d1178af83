/**
 * JPEG, from ITU-T T.81 (whose sections the comments cite) and JFIF. May use what any codec may.
 *
 * <p>Reading: {@code JpegParser} finds the scans; a {@code ScanDecoder} for each turns bits into coefficients, all in
 * step, one row of MCUs at a time; {@code InverseTransform}, {@code Upsampler} and {@code ColorModel} make rows of them
 * in parallel. Writing: {@code StripCoder} makes coefficients in parallel, and {@code JpegWriter} codes them.
 */
package org.polymagick.internal.codec.jpeg;
