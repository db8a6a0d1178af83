/**
 * Colour reduction: finding a palette for grey or RGB pixels with alpha, and mapping pixels to it. May use the colour
 * kernels, images and the pipeline.
 */
package org.polymagick.internal.kernel.quantize;
