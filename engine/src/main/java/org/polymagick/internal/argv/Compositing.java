package org.polymagick.internal.argv;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Application;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FrameHolder;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.operator.composite.Composite;
import org.polymagick.value.Compose;
import org.polymagick.value.Geometry;

/** Lays one image on others as the settings say. */
public final class Compositing {
    /** On the command line these also clear what lies around the overlay, unless compose:clip-to-self is defined. */
    private static final Set<Compose> CLEARING = EnumSet.of(
            Compose.IN, Compose.OUT, Compose.SRC, Compose.DST_IN, Compose.DST_ATOP, Compose.CLEAR, Compose.COPY_ALPHA);

    private Compositing() {}

    /** {@code -composite}: the first image is the picture, the second goes on it, and a third is the mask. */
    static void run(Session session) {
        List<Image> frames = session.frames(2);
        if (frames.size() > 3) {
            Fault.OPTION.warn("-composite takes a picture, an overlay and a mask, and drops the other "
                    + (frames.size() - 3) + "; -layers composite and -flatten work on more");
        }
        session.replace(frames.subList(0, 1));
        place(session, frames.get(1), frames.size() > 2 ? frames.get(2) : null, Map.of());
    }

    /** {@code -copy}, which leaves its source in the list. */
    static void copy(Session session, String geometry, String offset) {
        List<Image> frames = session.frames(1);
        FrameHolder source = () -> frames.subList(frames.size() - 1, frames.size());
        session.replace(frames.subList(0, 1));
        session.operate("CopyPixels", Map.of("image", source, "geometry", geometry, "offset", offset));
        session.append(frames.subList(1, frames.size()));
    }

    /** {@code -mask}, whose white protects, where the method's white lets changes through. */
    static void protect(Session session, String file) {
        List<Image> open = Application.of(
                Objects.requireNonNull(Catalog.operator("Negate")).bind(Arguments.of()), session.read(file));
        session.operate("Mask", Map.of("mask", (FrameHolder) () -> open));
    }

    /** Lays the overlay on each of the session's frames, at the place and size of {@code -geometry}. */
    public static void place(Session session, Image overlay, @Nullable Image mask, Map<String, ?> parameters) {
        Geometry place = Geometry.parse(Objects.requireNonNullElse(session.given("geometry"), "+0+0"));
        List<Image> fitted = place.hasSize()
                ? Application.of(
                        Objects.requireNonNull(Catalog.operator("Resize")).bind(Arguments.of(place)), List.of(overlay))
                : List.of(overlay);
        Map<String, Object> values = new HashMap<>(parameters);
        values.putAll(Map.of("image", (FrameHolder) () -> fitted, "x", place.x(0), "y", place.y(0)));
        Attributes own = session.frames(1).get(0).attributes();
        if (CLEARING.contains(own.get(Compositor.COMPOSE)) && !own.has(Composite.CLIP_TO_SELF)) {
            values.put("clip-to-self", false);
        }
        if (mask != null) {
            values.put("mask", (FrameHolder) () -> List.of(mask));
        }
        session.operateOnChannels("Composite", values);
        // The place belonged to that overlay.
        session.note("geometry", null);
    }
}
