/**
 * The images of Silicon Graphics. They are read here because TwelveMonkeys 3.13 stores the whole picture, and throws on
 * a file that is cut off.
 */
package org.polymagick.internal.codec.sgi;
