/** Operators that bend a picture, and the fitting of their mappings to points. The kernels do the resampling. */
package org.polymagick.internal.operator.distort;
