/** The images in astronomy's Flexible Image Transport System, version 4.0. */
package org.polymagick.internal.codec.fits;
