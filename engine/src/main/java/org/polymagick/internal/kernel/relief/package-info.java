/** Filters that bring out edges and slopes. May use the window, convolve, histogram and colour kernels. */
package org.polymagick.internal.kernel.relief;
