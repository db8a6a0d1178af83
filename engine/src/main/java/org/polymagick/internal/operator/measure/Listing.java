package org.polymagick.internal.operator.measure;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.polymagick.internal.image.Image;

/** The order in which measures list channels. */
final class Listing {
    private Listing() {}

    /** One item for each channel, with grey standing for red, green and blue, as in PerlMagick. */
    static <T> Stream<T> byChannel(Image image, List<T> channels) {
        int repeats = image.shape().colors() == 1 ? 2 : 0;
        return Stream.concat(Collections.nCopies(repeats, channels.get(0)).stream(), channels.stream());
    }
}
