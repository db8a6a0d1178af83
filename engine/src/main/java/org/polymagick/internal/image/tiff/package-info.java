/** The directories of tagged fields that TIFF files and EXIF blocks are both made of. May use the job. */
package org.polymagick.internal.image.tiff;
