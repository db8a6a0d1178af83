/** Numbers that describe an image's samples and colours. May use the histogram, quantize and colour kernels. */
package org.polymagick.internal.kernel.statistics;
