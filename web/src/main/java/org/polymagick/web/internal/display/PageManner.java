package org.polymagick.web.internal.display;

import java.util.Locale;
import org.polymagick.internal.view.Manner;
import org.polymagick.value.Color;

/**
 * What the page needs of a {@link Manner}.
 *
 * @param backdrop a colour of CSS, or the empty text
 */
record PageManner(
        boolean animated,
        double delay,
        int rounds,
        double pause,
        boolean directory,
        boolean immutable,
        String backdrop) {
    static PageManner of(Manner manner) {
        Color backdrop = manner.backdrop();
        return new PageManner(
                manner.animated(),
                manner.delay(),
                manner.rounds(),
                manner.pause(),
                manner.directory(),
                manner.immutable(),
                backdrop == null ? "" : css(backdrop));
    }

    private static String css(Color color) {
        return String.format(
                Locale.ROOT,
                "rgb(%.0f %.0f %.0f / %.3f)",
                255 * color.red(),
                255 * color.green(),
                255 * color.blue(),
                color.alpha());
    }
}
