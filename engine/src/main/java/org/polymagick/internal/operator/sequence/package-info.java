/** Operators that work on the frames of an object together. May use kernels, images and the pipeline. */
package org.polymagick.internal.operator.sequence;
