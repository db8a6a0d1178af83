/** Puts {@code Magick} into a JavaScript context and converts values both ways. It holds no list of operators. */
package org.polymagick.js;
