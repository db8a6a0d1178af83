package org.polymagick.internal.tool;

import java.util.Objects;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.text.Decimals;

/** The settings of tools whose word is a length of time. */
final class Seconds {
    private Seconds() {}

    /** What the setting was given, or 0 if it is not in force. */
    static double given(Session session, String setting) {
        String word = session.given(setting);
        return word == null
                ? 0
                : session.within("-" + setting, () -> {
                    double seconds = ValueTypes.NUMBER.convert(word);
                    if (seconds < 0) {
                        throw new IllegalArgumentException("give 0 seconds or more, not " + word);
                    }
                    return seconds;
                });
    }

    /** What {@code -delay} was given: hundredths of a second, or as in {@code 1x25} parts of a second and how many make one. */
    static double ofDelay(Session session) {
        String[] parts = Objects.requireNonNullElse(session.given("delay"), "0").split("[x/]", 2);
        return session.within("-delay", () -> {
            double seconds = Decimals.parse(parts[0]) / (parts.length == 1 ? 100 : Decimals.parse(parts[1]));
            if (!Double.isFinite(seconds) || seconds < 0) {
                throw new IllegalArgumentException("give a delay such as 300 or 3x1");
            }
            return seconds;
        });
    }
}
