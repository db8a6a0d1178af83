package org.polymagick.internal.catalog;

import java.util.List;
import org.polymagick.internal.image.Frames;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.kernel.mask.WriteMask;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Compose;
import org.polymagick.value.Geometry;
import org.polymagick.value.Region;

/** Applies an operator that has been given its arguments, to whole frames or to a region of each. */
public final class Application {
    private Application() {}

    /** The frames that take the place of those, or that a {@link Producer} makes of them. */
    public static List<Image> of(Object operator, List<Image> frames) {
        if (operator instanceof Producer producer) {
            return Frames.checked(producer.produce(frames));
        }
        List<Image> result = Frames.checked(((Operation) operator).apply(frames));
        return result.size() == frames.size()
                ? ListedImage.map(result, frame -> WriteMask.applied(frames.get(frame.index()), frame.image()))
                : result;
    }

    /** The part of each frame that the geometry names. */
    public static List<Image> parts(List<Image> frames, Geometry geometry) {
        return frames.stream()
                .map(frame -> cut(frame, regionOn(frame, geometry)).with(WriteMask.MASK, null))
                .toList();
    }

    /** The frames with their changed {@link #parts} back at the region's corner, cut to the region. */
    public static List<Image> withParts(List<Image> frames, Geometry geometry, List<Image> parts) {
        if (parts.size() != frames.size()) {
            throw new IllegalArgumentException(
                    "the operator changes the number of frames, so its result cannot go back into the region");
        }
        return ListedImage.map(frames, frame -> {
            Region region = regionOn(frame.image(), geometry);
            Image part = parts.get(frame.index());
            Image fitting = cut(part, region.at(0, 0).intersect(whole(part)));
            return WriteMask.applied(
                    frame.image(), Compositor.place(frame.image(), fitting, region.x(), region.y(), Compose.COPY));
        });
    }

    private static Region regionOn(Image frame, Geometry geometry) {
        Region region = geometry.region(frame.size(), frame.get(Keys.GRAVITY)).intersect(whole(frame));
        if (region.isEmpty()) {
            throw new IllegalArgumentException(
                    "the region " + geometry + " lies outside the image, which is " + frame.size());
        }
        return region;
    }

    private static Region whole(Image image) {
        return new Region(image.width(), image.height(), 0, 0);
    }

    private static Image cut(Image image, Region region) {
        return image.withMovedPixels(Window.of(image.pixels(), region)).with(Keys.PAGE, null);
    }
}
