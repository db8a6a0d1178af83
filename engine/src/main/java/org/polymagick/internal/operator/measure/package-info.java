/** Operators that answer with numbers about an image, or about two. They change nothing. */
package org.polymagick.internal.operator.measure;
