/** How the frames of an animation combine when it plays. May use the colour kernels, images and the pipeline. */
package org.polymagick.internal.kernel.animation;
