package org.polymagick.internal.operator.geometry;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.value.Compose;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** The new, larger or smaller picture that an operator lays an image on. */
final class Backdrop {
    private Backdrop() {}

    /** The image's size with a margin on each side. */
    static Size around(Image image, Size margins) {
        long width = image.width() + 2L * margins.width();
        long height = image.height() + 2L * margins.height();
        Job.current().limits().checkSize(width, height);
        return new Size((int) width, (int) height);
    }

    /** The image composed on the middle of a backdrop that has those margins. Its canvas grows by as much. */
    static Image mount(Image image, Image backdrop, Size margins, @Nullable Compose compose) {
        Image mounted = Compositor.place(
                backdrop, image, margins.width(), margins.height(), image.get(Compositor.COMPOSE, compose));
        return mounted.with(Keys.PAGE, grown(image.get(Keys.PAGE), 2 * margins.width(), 2 * margins.height()));
    }

    /** The page with a canvas that is larger by that much, if it has one of its own. */
    static Region grown(Region page, int across, int down) {
        return new Region(
                page.width() == 0 ? 0 : Math.max(0, page.width() + across),
                page.height() == 0 ? 0 : Math.max(0, page.height() + down),
                page.x(),
                page.y());
    }
}
