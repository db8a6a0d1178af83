/** X pixmaps: version 3, which is C source, and for reading the plain text of version 2. */
package org.polymagick.internal.codec.xpm;
