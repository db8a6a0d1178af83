package org.polymagick.internal.call;

/**
 * Marks an object that scripts are handed beside {@code Magick}. A binding converts the arguments, results and errors of
 * its methods as it does {@code Magick}'s, and shows its getters as properties.
 */
public interface ScriptObject {}
