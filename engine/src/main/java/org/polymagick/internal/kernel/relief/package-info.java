/** Edges, slopes, bevels and shadows. May use the window, convolve, sample, histogram and colour kernels. */
package org.polymagick.internal.kernel.relief;
