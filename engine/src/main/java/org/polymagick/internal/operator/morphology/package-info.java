/** The operator that changes shapes by a kernel. May use kernels, images and the pipeline. */
package org.polymagick.internal.operator.morphology;
