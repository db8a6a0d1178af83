/**
 * PNG, after the W3C specification (third edition), whose sections the comments cite. May use kernels, images and the
 * pipeline.
 */
package org.polymagick.internal.codec.png;
