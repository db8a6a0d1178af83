package org.polymagick.internal.call;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polymagick.internal.catalog.Assignment;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;

/** What {@code Set} has asked of the images that an object is yet to read. Immutable. */
record Settings(List<Assignment> assignments) {
    static final Settings NONE = new Settings(List.of());

    Settings with(List<Assignment> more) {
        Map<String, Assignment> latest = new LinkedHashMap<>();
        for (List<Assignment> each : List.of(assignments, more)) {
            for (Assignment assignment : each) {
                latest.remove(assignment.name());
                latest.put(assignment.name(), assignment);
            }
        }
        return new Settings(List.copyOf(latest.values()));
    }

    /** The stored values, as a decoder sees them. */
    Attributes attributes() {
        Attributes attributes = Attributes.NONE;
        for (Assignment assignment : assignments) {
            attributes = assignment.applyTo(attributes);
        }
        return attributes;
    }

    /** Frames that were just read, with the settings on them. They keep the name and the format that they really have. */
    List<Image> applyTo(List<Image> read) {
        List<Image> frames = read;
        for (Assignment assignment : assignments) {
            if (!assignment.sets(Keys.FILENAME) && !assignment.sets(FormatAttributes.CHOSEN)) {
                frames = assignment.applyTo(frames);
            }
        }
        return frames;
    }
}
