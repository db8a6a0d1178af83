package org.polymagick.value;

/**
 * A palette image as two matrices.
 *
 * @param <I> the kind of the indexes
 * @param <C> the kind of the colormap
 * @param index rows by columns of places in the colormap, which start at 1
 * @param colormap a row for each colour: red, green and blue from 0 to 1
 */
public record Indexed<I, C>(I index, C colormap) {}
