/**
 * Finds fonts and reads their outlines and measures, with FontBox. It needs neither fontconfig nor any installed font.
 * {@code FontFiles} is the one kernel class that touches files.
 */
package org.polymagick.internal.kernel.font;
