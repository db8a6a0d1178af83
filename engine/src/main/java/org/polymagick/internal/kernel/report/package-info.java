/** The text of {@code identify -verbose}. May use the statistics and compare kernels. */
package org.polymagick.internal.kernel.report;
