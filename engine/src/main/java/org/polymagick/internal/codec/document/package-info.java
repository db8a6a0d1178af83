/** What SVG, PDF and PostScript share: lengths, rendering in bands, and a picture's place and packing on a page. */
package org.polymagick.internal.codec.document;
