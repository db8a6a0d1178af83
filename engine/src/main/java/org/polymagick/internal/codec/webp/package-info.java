/**
 * WebP (RFC 9649): the container, alpha, animation and metadata around the two kinds of picture in the subpackages.
 *
 * <p>Reading is done here too, because TwelveMonkeys 3.13.1 does not give the pixels of other decoders for lossy files
 * (an RMS difference from {@code dwebp} of 2 to 8 levels in most, and 19 in a large photo), takes about ten times as
 * long as {@code dwebp}, and cannot stream.
 */
package org.polymagick.internal.codec.webp;
