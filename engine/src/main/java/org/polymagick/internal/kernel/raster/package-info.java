/**
 * Turning outlines into coverage, and painting that onto an image, with no display. Pixel (x, y) is the square from
 * (x, y) to (x + 1, y + 1). May use the colour kernels.
 */
package org.polymagick.internal.kernel.raster;
