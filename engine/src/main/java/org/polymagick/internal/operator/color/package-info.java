/** Operators that change tone and colour. */
package org.polymagick.internal.operator.color;
