/** Cutting rectangles out of images, by PerlMagick's rules for the page. May use the colour kernels. */
package org.polymagick.internal.kernel.crop;
