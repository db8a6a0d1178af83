package org.polymagick.batch.cluster;

import java.io.Serializable;
import org.polymagick.batch.Recipe;
import org.polymagick.batch.Request;

/** All that a driver is to do. */
public record Order(Request request, Recipe recipe) implements Serializable {}
