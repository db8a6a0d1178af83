/** The fields inside blocks of metadata, under ImageMagick's names. May use images, and the libraries that parse blocks. */
package org.polymagick.internal.kernel.metadata;
