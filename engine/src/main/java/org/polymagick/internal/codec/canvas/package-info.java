/** Images that are made and not read. */
package org.polymagick.internal.codec.canvas;
