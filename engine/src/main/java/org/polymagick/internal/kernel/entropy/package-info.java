/**
 * Huffman codes, and a writer of the deflate format (RFC 1951, whose sections the comments name). May use nothing else.
 *
 * <p>The JDK's zlib would take most of the time of writing a PNG. This writer searches only as far as pictures repay,
 * which makes it three to five times as fast as level 6, at a size from 3% smaller to 7% larger. Reading is left to zlib.
 */
package org.polymagick.internal.kernel.entropy;
