/**
 * Resampling through any reverse mapping of coordinates, by elliptical weighted averaging (Heckbert, "Fundamentals of
 * Texture Mapping and Image Warping"). May use the sampling, orientation and colour kernels.
 */
package org.polymagick.internal.kernel.distort;
