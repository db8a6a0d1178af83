/** The window dumps of X11. */
package org.polymagick.internal.codec.xwd;
