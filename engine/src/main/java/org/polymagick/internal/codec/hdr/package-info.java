/**
 * The pictures of Radiance. They are read here because TwelveMonkeys 3.13 stores the whole picture, maps its tones, and
 * throws on a file that is cut off.
 */
package org.polymagick.internal.codec.hdr;
