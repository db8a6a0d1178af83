/** X bitmaps, which are C source. */
package org.polymagick.internal.codec.xbm;
