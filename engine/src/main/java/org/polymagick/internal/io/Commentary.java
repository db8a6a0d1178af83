package org.polymagick.internal.io;

import java.util.List;
import org.polymagick.internal.attribute.Preferences;
import org.polymagick.internal.catalog.Escapes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.text.Literal;

/** What the {@code verbose} setting prints on standard error. */
public final class Commentary {
    private Commentary() {}

    public static void read(List<Image> frames) {
        report("read", frames);
    }

    public static void wrote(List<Image> frames, Object target) {
        report("wrote " + Literal.restore(target.toString()) + " from", frames);
    }

    private static void report(String action, List<Image> frames) {
        for (Image frame : frames) {
            if (frame.get(Preferences.VERBOSE)) {
                System.err.println(action
                        + Escapes.template(" %i[%s] %m %wx%h %g %z-bit %[colorspace]")
                                .textFor(ListedImage.alone(frame)));
            }
        }
    }
}
