/** Writes and measures text. It uses the text and font kernels. */
package org.polymagick.internal.operator.text;
