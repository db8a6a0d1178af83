package org.polymagick.internal.kernel.animation;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Region;

/** Finds where one frame differs from another. */
public final class Changes {
    private Changes() {}

    /** The smallest rectangle around the pixels that differ by more than the second frame's fuzz; it may be empty. */
    public static Region between(Image before, Image after) {
        Raster old = comparable(before).pixels().raster();
        Image now = comparable(after);
        Fuzz fuzz = Fuzz.of(now, null);
        float[] was = new float[now.shape().channels()];
        int[] box = {Integer.MAX_VALUE, Integer.MAX_VALUE, -1, -1};
        now.pixels().forEachRow((y, row) -> {
            for (int x = 0; x < now.width(); x++) {
                old.pixel(x, y, was);
                if (!fuzz.matches(row, x, was)) {
                    box[0] = Math.min(box[0], x);
                    box[1] = Math.min(box[1], y);
                    box[2] = Math.max(box[2], x);
                    box[3] = y;
                }
            }
        });
        return box[3] < 0
                ? new Region(0, 0, 0, 0)
                : new Region(box[2] - box[0] + 1, box[3] - box[1] + 1, box[0], box[1]);
    }

    private static Image comparable(Image image) {
        return Layouts.withAlpha(Layouts.inSpace(image, Colorspace.SRGB));
    }
}
