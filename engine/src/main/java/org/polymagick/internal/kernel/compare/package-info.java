/** How alike two images are, and where one lies in another. May use the statistics, Fourier and filtering kernels. */
package org.polymagick.internal.kernel.compare;
