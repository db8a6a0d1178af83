/**
 * The public interface: {@link org.polymagick.Magick}, with the values in {@code org.polymagick.value}. Everything under
 * {@code org.polymagick.internal} may change in any release.
 */
package org.polymagick;
