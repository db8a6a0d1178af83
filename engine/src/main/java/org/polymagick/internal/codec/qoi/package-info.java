/** The Quite OK Image format, version 1.0. */
package org.polymagick.internal.codec.qoi;
