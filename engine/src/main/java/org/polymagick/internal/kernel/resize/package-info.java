/** Filters, and resampling along the axes as a stream of rows. May use the colour kernels, images and the pipeline. */
package org.polymagick.internal.kernel.resize;
