/** GIF87a and GIF89a, after the specification, whose sections the comments cite. May use kernels, images and the pipeline. */
package org.polymagick.internal.codec.gif;
