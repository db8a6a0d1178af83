/** Web pages. May use the PNG codec, for the pictures that they hold. */
package org.polymagick.internal.codec.html;
