/**
 * Captures the screen: from an X server, or on macOS and Windows through the JDK. It loads only when {@code x:} is read.
 * May use the viewer and all below it.
 */
package org.polymagick.internal.screen;
