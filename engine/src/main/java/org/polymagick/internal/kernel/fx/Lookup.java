package org.polymagick.internal.kernel.fx;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Intensities;

/**
 * A value of a pixel.
 *
 * @param frame the index of its frame
 * @param place where it lies, or null for the pixel that is being computed
 * @param aspect what to take from it, or null for the channel that is being computed
 */
record Lookup(
        Token start,
        Node frame,
        @Nullable Place place,
        @Nullable Aspect aspect) implements Node {
    record Place(Node x, Node y) {}

    @Override
    public Step compile(Compilation compilation) {
        Step across = (place == null ? new Coordinate(true) : place.x).compile(compilation);
        Step down = (place == null ? new Coordinate(false) : place.y).compile(compilation);
        int columns = compilation.register();
        int rows = compilation.register();
        int result = compilation.register();
        Step value = compilation.inFrame(start, frame, index -> {
            Image image = compilation.scene().frames().get(index);
            Aspect wanted = aspect != null
                    ? aspect
                    : compilation.aspectOfColor(image.shape().colors() == 1);
            Aspect.Reader reader = wanted.reader(image.shape(), image.get(Intensities.METHOD));
            boolean streamed = compilation.use(index, place == null);
            return (lanes, active) -> {
                Feed feed = lanes.feed(index);
                float[][] pixels = streamed
                        ? feed.here(lanes)
                        : feed.at(lanes.register(columns), lanes.register(rows), active, lanes.count());
                reader.read(pixels, feed.spare(), lanes.register(result), lanes.count());
                return lanes.register(result);
            };
        });
        return (lanes, active) -> {
            System.arraycopy(across.run(lanes, active), 0, lanes.register(columns), 0, lanes.count());
            System.arraycopy(down.run(lanes, active), 0, lanes.register(rows), 0, lanes.count());
            return value.run(lanes, active);
        };
    }
}
