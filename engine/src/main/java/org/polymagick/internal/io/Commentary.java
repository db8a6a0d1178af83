package org.polymagick.internal.io;

import java.util.List;
import org.polymagick.internal.attribute.Preferences;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.report.SummaryLine;
import org.polymagick.internal.text.Credentials;
import org.polymagick.internal.text.Literal;

/** What the {@code verbose} setting prints on standard error. */
public final class Commentary {
    private Commentary() {}

    public static void read(List<Image> frames) {
        report(frames, "");
    }

    public static void wrote(List<Image> frames, Object target) {
        report(frames, "=>" + Credentials.hide(Literal.restore(target.toString())));
    }

    private static void report(List<Image> frames, String afterName) {
        for (int i = 0; i < frames.size(); i++) {
            if (frames.get(i).get(Preferences.VERBOSE)) {
                String name = frames.get(i).get(Keys.FILENAME);
                System.err.println(SummaryLine.of(new ListedImage(
                        frames.stream()
                                .map(frame -> frame.with(Keys.FILENAME, name + afterName))
                                .toList(),
                        i)));
            }
        }
    }
}
