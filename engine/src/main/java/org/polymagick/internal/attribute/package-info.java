/** The attributes that are computed, or that do more than store a value. May use kernels, images and the pipeline. */
package org.polymagick.internal.attribute;
