/** Uses PolyMagick as outsiders do: through its installed jars, from other projects and in other processes. */
package org.polymagick.installed;
