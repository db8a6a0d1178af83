/** Changes of channel layout and colour space, and colours as samples. May use the arithmetic of spaces, images and the pipeline. */
package org.polymagick.internal.kernel.color;
