/** The codes of ITU-T T.4 and T.6 for black-and-white rows, which TIFF embeds, and the bare streams of them. */
package org.polymagick.internal.codec.fax;
