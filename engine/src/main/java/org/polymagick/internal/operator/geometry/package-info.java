/** Operators that cut, extend, turn and frame a picture. */
package org.polymagick.internal.operator.geometry;
