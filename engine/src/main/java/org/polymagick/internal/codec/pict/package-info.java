/**
 * The bitmaps in QuickDraw pictures, from appendix A of Inside Macintosh: Imaging With QuickDraw.
 *
 * <p>The reader is our own because TwelveMonkeys' refuses the PICT file of ImageMagick's own tests, and gives black
 * for the JPEG-compressed ones that ImageMagick writes.
 */
package org.polymagick.internal.codec.pict;
