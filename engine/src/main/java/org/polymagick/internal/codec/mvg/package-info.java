/** Drawings in the MVG language, read as pictures. May use the vector kernel. */
package org.polymagick.internal.codec.mvg;
