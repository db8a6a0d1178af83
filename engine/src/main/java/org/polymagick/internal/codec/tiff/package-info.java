/**
 * TIFF 6.0 and BigTIFF. Strips and tiles are both <em>blocks</em>, which each band expands for itself, row by row.
 *
 * <p>The reader is our own because TwelveMonkeys' decodes on one thread into a whole {@code BufferedImage}, so that a
 * large scan cannot stream; takes three times as long over LZW; and refuses some depths and planar JPEG.
 */
package org.polymagick.internal.codec.tiff;
