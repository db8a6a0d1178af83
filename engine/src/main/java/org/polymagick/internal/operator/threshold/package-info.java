/** Operators that sort pixels into two kinds, by level or by colour, and paint them. */
package org.polymagick.internal.operator.threshold;
