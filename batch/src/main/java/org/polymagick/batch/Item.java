package org.polymagick.batch;

import java.io.Serializable;

/**
 * One file's work.
 *
 * @param name the input's name as the user gave it
 * @param output the output's path in the output folder
 */
public record Item(String name, Stamp input, String output) implements Serializable {}
