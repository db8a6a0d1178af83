package org.polymagick.internal.codec;

import java.util.List;
import org.polymagick.internal.image.Image;

/** Has other images written in place of the given ones, to the name after the colon: {@code histogram:chart.png}. */
public interface Depiction {
    /** The images to write. If there are none, no file is touched. */
    List<Image> depict(List<Image> frames);
}
