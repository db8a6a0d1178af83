package org.polymagick.internal.operator;

import java.util.List;
import org.polymagick.internal.image.Image;

/** An operator whose result is a new object. The frames that it is given stay as they are. */
public interface Producer {
    List<Image> produce(List<Image> frames);
}
