/** ImageMagick's enumeration of pixels, in the dialects of versions 6 and 7. */
package org.polymagick.internal.codec.txt;
