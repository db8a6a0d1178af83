/** The run-length format of the Utah Raster Toolkit. */
package org.polymagick.internal.codec.utah;
