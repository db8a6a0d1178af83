/**
 * Photoshop's documents, from Adobe's file format specification. The first frame is the composite and the rest are the
 * layers.
 *
 * <p>The reader is our own because TwelveMonkeys' holds each frame whole in a {@code BufferedImage}, where rows can be
 * found and unpacked in parallel.
 */
package org.polymagick.internal.codec.psd;
