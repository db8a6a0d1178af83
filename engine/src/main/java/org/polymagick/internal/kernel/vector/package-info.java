/**
 * Vector drawing: the MVG language and SVG path data, parsed into steps that paint on a canvas. May use the raster, text,
 * paint and compose kernels. What a drawing names comes through a {@code Resolver}.
 */
package org.polymagick.internal.kernel.vector;
