/** Filters that smooth an image but keep its edges. May use the window, convolve and colour kernels. */
package org.polymagick.internal.kernel.denoise;
