/**
 * The bitmaps of Windows and OS/2, which may hold a PNG or a JPEG. They are read here because TwelveMonkeys 3.13 stores
 * the whole picture, and throws on a file that is cut off.
 */
package org.polymagick.internal.codec.bmp;
