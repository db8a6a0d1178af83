package org.polymagick.internal.operator.sequence;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.value.Compose;
import org.polymagick.value.Dispose;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;

/** Lays the frames of one list on those of another. A list of one frame serves for every frame of the other. */
record Pairing(
        @Nullable Compose compose,
        @Nullable Geometry offset,
        @Nullable Gravity gravity) {
    /** The frames after a {@code null:} image, on those before it. */
    List<Image> acrossSeparator(List<Image> frames) {
        for (int i = 1; i < frames.size() - 1; i++) {
            if (frames.get(i).get(Keys.FORMAT).equalsIgnoreCase("null")) {
                return of(frames.subList(0, i), frames.subList(i + 1, frames.size()));
            }
        }
        throw new IllegalArgumentException(
                "Composite needs two lists: give the upper as 'image', or read null: between them");
    }

    List<Image> of(List<Image> lower, List<Image> upper) {
        if (upper.isEmpty()) {
            throw new IllegalArgumentException("'image' holds no frame");
        }
        List<Image> destinations = Patches.merged(lower);
        List<Image> sources = Patches.merged(upper);
        if (destinations.size() == 1 && sources.size() > 1) {
            return sources.stream()
                    .map(source -> timedAs(source, placed(destinations.get(0), source)))
                    .toList();
        }
        return ListedImage.map(destinations, frame -> {
            int index = sources.size() == 1 ? 0 : frame.index();
            return index < sources.size() ? placed(frame.image(), sources.get(index)) : frame.image();
        });
    }

    private static Image timedAs(Image source, Image still) {
        return still.with(Keys.DELAY, source.get(Keys.DELAY))
                .with(Keys.ITERATIONS, source.get(Keys.ITERATIONS))
                .with(Keys.DISPOSE, still.hasAlpha() ? Dispose.BACKGROUND : Dispose.NONE);
    }

    /** Gravity aligns the two canvases, and each frame keeps its place on its own. */
    private Image placed(Image destination, Image source) {
        Geometry shift = Objects.requireNonNullElse(offset, Geometry.EMPTY);
        if (shift.hasSize()) {
            throw new IllegalArgumentException("the geometry is an offset alone, such as +10+20, not " + shift);
        }
        Gravity side = destination.get(Keys.GRAVITY, gravity);
        Region under = destination.page();
        Region over = source.page();
        int x = side.left(under.width(), over.width(), (int) shift.x(0)) + over.x() - under.x();
        int y = side.top(under.height(), over.height(), (int) shift.y(0)) + over.y() - under.y();
        return Compositor.place(destination, source, x, y, destination.get(Compositor.COMPOSE, compose));
    }
}
