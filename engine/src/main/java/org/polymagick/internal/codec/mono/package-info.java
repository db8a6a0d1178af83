/** Bare bits. */
package org.polymagick.internal.codec.mono;
