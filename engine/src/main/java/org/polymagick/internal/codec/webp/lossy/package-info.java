/**
 * The key frames of VP8 (RFC 6386), which are WebP's lossy pictures, to and from strips of 16 rows. The encoder predicts
 * from what a decoder will see, so both use one prediction and one inverse transform. May use the pipeline.
 */
package org.polymagick.internal.codec.webp.lossy;
