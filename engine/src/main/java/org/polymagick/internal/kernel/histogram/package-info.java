/** Counts of sample levels, and the stretches that follow from them. May use the colour and tone kernels. */
package org.polymagick.internal.kernel.histogram;
