/**
 * SVG. The XML is parsed, bounded and rid of links here; JSVG then draws what is left, with the engine's fonts and with
 * embedded pictures from the engine's decoders.
 */
package org.polymagick.internal.codec.svg;
