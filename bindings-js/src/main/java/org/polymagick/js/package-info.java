/**
 * Puts {@code Magick} into a JavaScript context and converts values both ways. It holds no list of operators. Part of the
 * public interface.
 */
package org.polymagick.js;
