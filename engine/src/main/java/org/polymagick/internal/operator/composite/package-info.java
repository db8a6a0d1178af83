/** Operators that put two pictures together. The kernels hold the arithmetic of each compose operator. */
package org.polymagick.internal.operator.composite;
