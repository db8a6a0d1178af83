/** The eight ways to turn and mirror pixels without resampling. May use images and the pipeline. */
package org.polymagick.internal.kernel.orient;
