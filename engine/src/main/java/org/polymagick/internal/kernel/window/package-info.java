/** What filters over a sliding rectangle share. May use the sample and colour kernels. */
package org.polymagick.internal.kernel.window;
