/** Writes PostScript. Reading it takes an interpreter, so the formats that are also read are among the delegates. */
package org.polymagick.internal.codec.ps;
