/** Placing one image on another, by any compose operator. May use the colour kernels. */
package org.polymagick.internal.kernel.compose;
