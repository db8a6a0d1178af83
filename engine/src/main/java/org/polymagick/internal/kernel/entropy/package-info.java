/**
 * Huffman codes, and the deflate format (RFC 1951, whose sections the comments name). May use the job.
 *
 * <p>The JDK's zlib takes most of the time of a PNG. These are about twice as fast at reading a photo's data, and several
 * times at writing it, because they move eight bytes at a time and search only as far as pictures repay.
 */
package org.polymagick.internal.kernel.entropy;
