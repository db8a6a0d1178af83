package org.polymagick.internal.catalog;

import java.util.List;
import org.polymagick.internal.image.Image;

/** A script's value that holds images: what a {@code Magick} becomes when it is passed as an argument. */
public interface FrameHolder {
    List<Image> frames();
}
