/**
 * ImageMagick's own format: for each frame a text header, its metadata blocks, a colour map and the samples. Files with
 * the header of 1999, which has no {@code version}, are read too.
 */
package org.polymagick.internal.codec.miff;
