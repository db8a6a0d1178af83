/** Bare video frames: full-range YCbCr with less colour than brightness. It shares JPEG's {@code sampling-factor}. */
package org.polymagick.internal.codec.yuv;
