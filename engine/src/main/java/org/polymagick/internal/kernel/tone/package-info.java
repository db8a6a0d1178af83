/** Functions of single samples, through look-up tables. May use the colour kernels, images and the pipeline. */
package org.polymagick.internal.kernel.tone;
