/** The icons and cursors of Windows: lists of bitmaps with masks, and of PNG files. */
package org.polymagick.internal.codec.ico;
