/** Operators in which each pixel depends on its neighbours: blurs, sharpening and effects. */
package org.polymagick.internal.operator.effect;
