/** Placing one image on another, by any compose operator. May use the colour, sampling and distortion kernels. */
package org.polymagick.internal.kernel.compose;
