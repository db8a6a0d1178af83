/** The operators that take an expression. May use kernels, images and the pipeline. */
package org.polymagick.internal.operator.fx;
