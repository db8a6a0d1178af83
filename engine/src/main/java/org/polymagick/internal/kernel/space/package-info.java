/** The arithmetic of colour spaces, on rows of three channels. May use values and samples. */
package org.polymagick.internal.kernel.space;
