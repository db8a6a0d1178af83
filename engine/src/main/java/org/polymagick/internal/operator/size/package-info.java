/** Operators that change how many pixels a picture has. */
package org.polymagick.internal.operator.size;
