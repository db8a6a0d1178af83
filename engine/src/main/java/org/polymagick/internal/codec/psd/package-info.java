/**
 * Photoshop's documents, from Adobe's file format specification. The first frame is the composite and the rest are the
 * layers.
 *
 * <p>The reader is our own because TwelveMonkeys' cannot stream, since it holds each frame whole in a {@code
 * BufferedImage}, and takes nearly three times as long on one thread.
 */
package org.polymagick.internal.codec.psd;
