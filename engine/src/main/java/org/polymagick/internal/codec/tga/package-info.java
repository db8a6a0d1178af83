/**
 * Truevision's TGA, version 2.0. It is read here because TwelveMonkeys 3.13 stores the whole picture, throws on a file
 * that is cut off, and refuses one whose rows run from the right.
 */
package org.polymagick.internal.codec.tga;
