/** Sun raster files. */
package org.polymagick.internal.codec.sun;
