/** Random numbers that depend on a seed and a place alone, and noise made from them. May use the window, sample and colour kernels. */
package org.polymagick.internal.kernel.noise;
