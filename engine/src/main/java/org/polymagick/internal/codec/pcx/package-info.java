/**
 * ZSoft's PCX, and DCX, which is a list of them. They are read here because TwelveMonkeys 3.13 stores the whole picture,
 * and throws on a file that is cut off.
 */
package org.polymagick.internal.codec.pcx;
