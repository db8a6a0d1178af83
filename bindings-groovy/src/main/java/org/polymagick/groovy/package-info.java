/**
 * Makes {@code Magick} and {@code Status} behave as Groovy values do. It holds no list of operators. Part of the public
 * interface, since statically compiled Groovy links to it.
 */
package org.polymagick.groovy;
