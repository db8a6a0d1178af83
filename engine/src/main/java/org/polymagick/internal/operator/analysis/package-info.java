/** Operators that lay bare what is in a picture: its edges, objects, colours and frequencies. */
package org.polymagick.internal.operator.analysis;
