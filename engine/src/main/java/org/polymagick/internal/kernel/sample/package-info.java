/** Reading pixels beyond an image's edges and between its pixel centres. May use the colour kernels. */
package org.polymagick.internal.kernel.sample;
