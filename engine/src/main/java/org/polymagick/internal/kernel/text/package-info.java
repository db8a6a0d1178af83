/**
 * Sets text in lines and turns it into shapes: {@code new Typesetter(settings).set(text)} gives a {@code TextBlock} to
 * measure or place, and that a {@code Lettering} to paint. It uses the font and raster kernels.
 */
package org.polymagick.internal.kernel.text;
