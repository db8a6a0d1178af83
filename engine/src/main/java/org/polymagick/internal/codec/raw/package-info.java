/** Bare samples with no header. The user supplies the size, the depth, the byte order and the interlacing. */
package org.polymagick.internal.codec.raw;
