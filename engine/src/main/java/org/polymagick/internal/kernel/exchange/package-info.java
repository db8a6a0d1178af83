/** Pixels to and from the arrays and images of other programs. May use the colour kernels and all below them. */
package org.polymagick.internal.kernel.exchange;
