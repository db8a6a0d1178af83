/**
 * PNG and its kin: APNG, MNG and JNG. Sections are those of the PNG specification's third edition. May use the kernels,
 * images and the pipeline, and the JPEG codec for JNG.
 */
package org.polymagick.internal.codec.png;
