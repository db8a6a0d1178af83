/** Samples in and out of scripts. They work on the first frame; use a view for another. */
package org.polymagick.internal.operator.pixels;
