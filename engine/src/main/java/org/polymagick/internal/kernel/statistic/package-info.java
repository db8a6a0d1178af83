/** Statistics of the rectangle around each pixel. May use the window and colour kernels. */
package org.polymagick.internal.kernel.statistic;
