package org.polymagick.internal.catalog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;

/** What {@code Set} has asked of the images that an object is yet to read. Immutable. */
public final class Settings {
    public static final Settings NONE = new Settings(List.of());

    private final List<Assignment> assignments;
    private final Attributes attributes;

    private Settings(List<Assignment> assignments) {
        this.assignments = assignments;
        Attributes stored = Attributes.NONE;
        for (Assignment assignment : assignments) {
            stored = assignment.applyTo(stored);
        }
        this.attributes = stored;
    }

    public Settings with(List<Assignment> more) {
        if (more.isEmpty()) {
            return this;
        }
        Map<String, Assignment> latest = new LinkedHashMap<>();
        for (List<Assignment> each : List.of(assignments, more)) {
            for (Assignment assignment : each) {
                latest.remove(assignment.name());
                latest.put(assignment.name(), assignment);
            }
        }
        return new Settings(List.copyOf(latest.values()));
    }

    /** These without the assignments that pass the test. */
    public Settings without(Predicate<Assignment> unwanted) {
        return new Settings(assignments.stream().filter(unwanted.negate()).toList());
    }

    /** A frame that was made anew, with the stored choices that govern how it is written. */
    public Image governing(Image frame) {
        return frame.withAttributes(frame.attributes().withAll(attributes));
    }

    /** The frame as it would be under the earlier settings, from which these were made. */
    public Image undone(Image frame, Settings earlier) {
        Image reverted = frame;
        for (Assignment assignment : assignments) {
            reverted = earlier.assignments.contains(assignment)
                    ? reverted
                    : assignment.reverted(reverted, earlier.attributes);
        }
        return reverted;
    }

    /** The stored values, as a decoder sees them. */
    public Attributes attributes() {
        return attributes;
    }

    /** Frames that were just read, with the settings on them. They keep the name and the format that they really have. */
    public List<Image> applyTo(List<Image> read) {
        List<Image> frames = read;
        for (Assignment assignment : assignments) {
            if (!assignment.sets(Keys.FILENAME) && !assignment.sets(FormatAttributes.CHOSEN)) {
                frames = assignment.applyTo(frames);
            }
        }
        return frames;
    }
}
