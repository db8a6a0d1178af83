package org.polymagick.web.internal.studio;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.polymagick.Magick;

/**
 * Makes stored frames into those that a viewer shows: upright, and whole where an animation stores only what changes. A
 * place that the pointer picks then means the same to an operator.
 */
final class Appearance {
    private static final Set<String> UPRIGHT = Set.of("Undefined", "TopLeft");

    private Appearance() {}

    /** The operators that it takes. */
    static List<String> operators(Magick images) {
        boolean turned = false;
        boolean animated = false;
        for (Magick frame : images) {
            turned |= !UPRIGHT.contains(String.valueOf(frame.get("%[orientation]")));
            animated |= !"0 Undefined".equals(frame.get("%[delay] %[dispose]"));
        }
        List<String> operators = new ArrayList<>();
        if (animated && images.size() > 1) {
            operators.add("Coalesce");
        }
        if (turned) {
            operators.add("AutoOrient");
        }
        return List.copyOf(operators);
    }

    static Magick of(Magick images) {
        Magick shown = images.clone();
        for (String operator : operators(images)) {
            shown = (Magick) shown.mogrify(operator);
        }
        return shown;
    }
}
