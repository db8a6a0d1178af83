/** Convolution and Gaussian blur, as streams of rows. May use the resize, Fourier, sample and colour kernels. */
package org.polymagick.internal.kernel.convolve;
