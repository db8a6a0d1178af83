package org.polymagick.internal.codec;

import java.util.List;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** Makes images out of those that are read from the name after the colon, as in {@code tile:wood.png}. */
public interface Derivation {
    /** The settings are the user's; {@code read} was read without their size. */
    List<Image> derive(List<Image> read, Attributes settings);
}
