/** Makes {@code Magick} and {@code Status} behave as Groovy values do. It holds no list of operators. */
package org.polymagick.groovy;
