/** The visualization image files of Khoros 1. */
package org.polymagick.internal.codec.viff;
