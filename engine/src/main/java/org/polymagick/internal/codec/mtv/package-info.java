/** The output of the MTV ray tracer. */
package org.polymagick.internal.codec.mtv;
