/** The wireless bitmaps of WAP. */
package org.polymagick.internal.codec.wbmp;
