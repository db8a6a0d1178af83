package org.polymagick.internal.kernel.fx;

import java.util.List;

/**
 * An expression compiled for one channel.
 *
 * @param registers how many it needs
 * @param variables the registers that start at 0 for each pixel
 * @param varies whether another colour channel would have compiled to something else
 */
record Program(Step step, int registers, List<Integer> variables, boolean varies) {}
