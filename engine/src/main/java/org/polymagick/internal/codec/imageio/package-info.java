/**
 * Puts an ImageIO reader behind lazy pixels. Readers are constructed directly, so the global registry is never
 * started, and their samples are taken as stored, because AWT's colour conversion would lighten grey and drop bits.
 */
package org.polymagick.internal.codec.imageio;
