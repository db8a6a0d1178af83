/**
 * The fx language. {@code Parser} makes a tree of {@code Node}s, which compile into {@code Step}s, which work on the
 * {@code Lanes} of many pixels at once. May use the colour, sample, noise, statistics and resize kernels.
 */
package org.polymagick.internal.kernel.fx;
