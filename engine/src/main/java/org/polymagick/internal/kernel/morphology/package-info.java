/** Morphology with kernels and lists of them. May use the convolve, compose, sample and colour kernels. */
package org.polymagick.internal.kernel.morphology;
