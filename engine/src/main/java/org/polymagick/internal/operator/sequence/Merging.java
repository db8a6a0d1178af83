package org.polymagick.internal.operator.sequence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.internal.kernel.compose.Collage.Piece;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Region;

/**
 * Lays frames on one canvas, each at its page offset.
 *
 * @param background the canvas's colour, if not the first frame's background
 * @param compose how frames are laid, if not each by its own attribute
 */
record Merging(
        List<Image> frames,
        @Nullable Color background,
        @Nullable Compose compose) {
    Image flattened() {
        Region canvas = frames.get(0).page().at(0, 0);
        return within(canvas).with(Keys.PAGE, canvas);
    }

    Image mosaic() {
        Region page = frames.get(0).page();
        Region bounds = bounds(frames);
        long width = Math.max(page.width(), (long) bounds.x() + bounds.width());
        long height = Math.max(page.height(), (long) bounds.y() + bounds.height());
        Job.current().limits().checkSize(width, height);
        Region canvas = new Region((int) width, (int) height, 0, 0);
        return within(canvas).with(Keys.PAGE, canvas);
    }

    Image merged() {
        Region bounds = bounds(frames);
        return within(bounds).with(Keys.PAGE, frames.get(0).get(Keys.PAGE).at(bounds.x(), bounds.y()));
    }

    /** The frames on a canvas that just holds them. */
    static List<Image> trimmed(List<Image> frames) {
        Region bounds = bounds(frames);
        return frames.stream()
                .map(frame -> frame.with(
                        Keys.PAGE,
                        bounds.at(frame.page().x() - bounds.x(), frame.page().y() - bounds.y())))
                .toList();
    }

    private static Region bounds(List<Image> frames) {
        return frames.stream().map(Image::place).reduce(Region::union).orElseThrow();
    }

    private Image within(Region area) {
        List<Image> layers = CommonLayout.inOneSpace(frames);
        Image model = CommonLayout.model(layers);
        Image ground = Collage.ground(model, area.size(), model.get(Keys.BACKGROUND, background));
        return Collage.of(
                ground,
                layers.stream()
                        .map(layer -> new Piece(
                                layer,
                                layer.page().x() - area.x(),
                                layer.page().y() - area.y(),
                                layer.get(Compositor.COMPOSE, compose)))
                        .toList());
    }
}
