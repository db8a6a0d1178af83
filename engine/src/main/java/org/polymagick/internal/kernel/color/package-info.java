/** Changes of channel layout and colour space, and colours as samples. May use images and the pipeline. */
package org.polymagick.internal.kernel.color;
