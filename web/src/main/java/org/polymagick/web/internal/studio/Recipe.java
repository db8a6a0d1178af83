package org.polymagick.web.internal.studio;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An open picture, by its number, and what to do to it: what the page sends with each request. */
record Recipe(int picture, List<Step> steps) {
    Recipe {
        steps = List.copyOf(Objects.requireNonNull(steps, "'steps' is missing"));
    }

    /**
     * One operator's form as it is filled in.
     *
     * @param values the text of each parameter that is given; an image's is the number of an open picture
     * @param files in Base64, the content of each file that a value names
     * @param region the rectangle that it is confined to, or the empty text
     * @param escapes whether {@code %w} and its kin are filled in, where a parameter can hold them
     */
    record Step(
            String operator, Map<String, String> values, Map<String, String> files, String region, boolean escapes) {
        Step {
            Objects.requireNonNull(operator, "'operator' is missing");
            values = Map.copyOf(Objects.requireNonNullElse(values, Map.of()));
            files = Map.copyOf(Objects.requireNonNullElse(files, Map.of()));
            region = Objects.requireNonNullElse(region, "").strip();
        }
    }
}
