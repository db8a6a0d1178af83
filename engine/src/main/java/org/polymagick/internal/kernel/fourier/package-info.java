/** Fourier transforms of real planes. Only {@code Spectrum} touches JTransforms, which loads when one is first made. */
package org.polymagick.internal.kernel.fourier;
