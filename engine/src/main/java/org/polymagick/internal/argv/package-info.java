/**
 * The interpreter of ImageMagick's options. {@code CommandLine} turns words into steps, each an {@code Option} with its
 * arguments, and a {@code Session} runs them. Operators bring their own options; the rest are declared here. May use the
 * catalogue and the files.
 */
package org.polymagick.internal.argv;
