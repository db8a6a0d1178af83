package org.polymagick.internal.codec;

import java.util.List;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** Makes images from what follows the colon in a name such as {@code xc:navy}. */
public interface Generator {
    List<Image> generate(String argument, Attributes settings);
}
