/** Limits an operator's effect to a mask or a region. May use the compose, crop and colour kernels. */
package org.polymagick.internal.kernel.mask;
