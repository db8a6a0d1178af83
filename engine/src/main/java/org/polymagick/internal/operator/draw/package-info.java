/** Drawing shapes and MVG. May use the vector and text kernels. */
package org.polymagick.internal.operator.draw;
