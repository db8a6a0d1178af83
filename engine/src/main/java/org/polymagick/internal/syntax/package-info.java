/**
 * What callers give only as text, once it is parsed: lists of numbers, kernels and angles. The typed Java methods take a
 * {@code String} for these. Uses only the values.
 */
package org.polymagick.internal.syntax;
