/**
 * WebP's lossless pictures (RFC 9649, section 3), to and from pixels packed as ARGB. Each transform holds both of its
 * directions. May use the pipeline.
 */
package org.polymagick.internal.codec.webp.lossless;
