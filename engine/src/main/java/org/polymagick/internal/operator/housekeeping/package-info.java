/** Operators that manage an image and its metadata, and leave the picture as it is. */
package org.polymagick.internal.operator.housekeeping;
