package org.polymagick.internal.operator.size;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.kernel.resize.Nearest;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/**
 * Samples a patch of an optimised animation on the grid of its canvas. Sampled on grids of their own, patches would miss
 * each other by a pixel and leave trails.
 */
final class PatchSampling {
    private PatchSampling() {}

    /** What becomes of the patch when its canvas is sampled to that size. */
    static Image sampled(Image patch, Size size) {
        Region page = patch.page();
        Region place = patch.place().intersect(page.at(0, 0));
        Region box = place.isEmpty() ? place : scaled(place, page, size);
        Region canvas = new Region(size.width(), size.height(), 0, 0);
        if (box.isEmpty()) {
            // No pixel of it is picked, but its delay still counts.
            return Collage.ground(patch, new Size(1, 1), Color.NONE)
                    .with(Keys.PAGE, canvas)
                    .with(Keys.DISPOSE, Dispose.NONE);
        }
        Image whole = Collage.of(
                Collage.ground(patch, page.size(), Color.BLACK),
                List.of(new Collage.Piece(patch, page.x(), page.y(), Compose.COPY)));
        return patch.withMovedPixels(Window.of(Nearest.of(whole.pixels(), size), box))
                .with(Keys.PAGE, canvas.at(box.x(), box.y()));
    }

    private static Region scaled(Region place, Region page, Size size) {
        int left = Nearest.firstOutput(place.x(), page.width(), size.width());
        int top = Nearest.firstOutput(place.y(), page.height(), size.height());
        int right = Nearest.firstOutput(place.x() + place.width(), page.width(), size.width());
        int bottom = Nearest.firstOutput(place.y() + place.height(), page.height(), size.height());
        return new Region(right - left, bottom - top, left, top);
    }
}
