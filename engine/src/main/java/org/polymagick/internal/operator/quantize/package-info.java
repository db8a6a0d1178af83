/** Colour reduction: choosing a palette, mapping to one, and ordered dithering. */
package org.polymagick.internal.operator.quantize;
