package org.polymagick.internal.operator;

import java.util.List;
import org.polymagick.internal.image.Image;

/** An operator whose result takes the place of the object's frames. */
public interface Operation {
    List<Image> apply(List<Image> frames);
}
