/** Choosing pixels by their colour or by flooding, and painting them. May use the colour kernels. */
package org.polymagick.internal.kernel.paint;
