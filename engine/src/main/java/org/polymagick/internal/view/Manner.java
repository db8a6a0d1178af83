package org.polymagick.internal.view;

import org.jspecify.annotations.Nullable;
import org.polymagick.value.Color;

/**
 * How slides are shown.
 *
 * @param animated whether a slide's frames play by their own delays and loop count; if not, they are turned like slides
 * @param delay the seconds for which a slide show stays on each picture; with 0 none starts by itself
 * @param rounds how often a slide show runs; 0 is for ever
 * @param pause the seconds before an animation repeats
 * @param directory whether it starts on the thumbnails of all slides
 * @param immutable whether the viewer offers no editing
 * @param title what stands in place of each slide's name, with its escapes still in it, or the empty text
 * @param backdrop the colour round the picture, if not the viewer's own
 * @param server the X display to open on, if not the usual one
 */
public record Manner(
        boolean animated,
        double delay,
        int rounds,
        double pause,
        boolean directory,
        boolean immutable,
        String title,
        @Nullable Color backdrop,
        @Nullable String server) {
    public Manner {
        if (delay < 0 || rounds < 0) {
            throw new IllegalArgumentException("'" + (delay < 0 ? "delay" : "loop") + "' must be 0 or more");
        }
    }
}
