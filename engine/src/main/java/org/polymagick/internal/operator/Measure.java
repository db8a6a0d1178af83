package org.polymagick.internal.operator;

import java.util.List;
import org.polymagick.internal.image.Image;

/**
 * An operator that answers with values and changes nothing.
 *
 * @param <R> a boxed number, a boolean, a string, or a flat list of them
 */
public interface Measure<R> {
    R measure(List<Image> frames);
}
