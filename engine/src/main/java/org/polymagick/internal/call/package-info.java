/**
 * The calling convention: the state behind a {@code Magick}, and how a method's name and a script's values become a
 * result or a status. May use everything in the engine but {@code Magick} itself.
 */
package org.polymagick.internal.call;
