package org.polymagick.internal.argv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.polymagick.internal.catalog.Application;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FrameHolder;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Geometry;

/** {@code -composite}: the first image is the picture, the second goes on it, and a third is the mask. */
public final class Compositing {
    private Compositing() {}

    static void run(Session session) {
        run(session, Map.of());
    }

    /** The same, with more of Composite's parameters. */
    public static void run(Session session, Map<String, ?> parameters) {
        List<Image> frames = session.frames(2);
        if (frames.size() > 3) {
            Fault.OPTION.warn("-composite takes a picture, an overlay and a mask, and drops the other "
                    + (frames.size() - 3) + "; -layers composite or -flatten work on more");
        }
        String given = session.given("geometry");
        Geometry place = Geometry.parse(given == null ? "+0+0" : given);
        session.replace(frames.subList(1, 2));
        if (place.hasSize()) {
            session.replace(Application.of(
                    Objects.requireNonNull(Catalog.operator("Resize")).bind(Arguments.of(place)), session.frames()));
        }
        List<Image> overlay = session.frames();
        Map<String, Object> values = new HashMap<>(parameters);
        values.putAll(Map.of("image", (FrameHolder) () -> overlay, "x", place.x(0), "y", place.y(0)));
        if (frames.size() > 2) {
            values.put("mask", (FrameHolder) () -> frames.subList(2, 3));
        }
        session.replace(frames.subList(0, 1));
        session.operateOnChannels("Composite", values);
    }
}
