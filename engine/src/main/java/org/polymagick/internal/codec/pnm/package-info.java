/** The Netpbm family: PBM, PGM, PPM and PAM, as text or as bytes, with any number of images in a file. */
package org.polymagick.internal.codec.pnm;
