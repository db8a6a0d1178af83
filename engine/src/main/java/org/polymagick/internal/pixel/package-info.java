/**
 * The pipeline: {@link org.polymagick.internal.pixel.Pixels} as lazy sources of rows, and how they are run in bands and
 * stored. It knows nothing of what samples mean. May use the values, the job and the row loops.
 *
 * <p>A <em>row</em> is a {@code float[channel][x]}: the colour channels, then alpha, each from 0 to 1, not
 * premultiplied. One array for each channel keeps loops simple enough for the JIT to vectorise.
 */
package org.polymagick.internal.pixel;
