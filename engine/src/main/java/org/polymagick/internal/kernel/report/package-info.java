/** What {@code identify} prints, as a line, an outline or JSON. May use the statistics, compare and metadata kernels. */
package org.polymagick.internal.kernel.report;
