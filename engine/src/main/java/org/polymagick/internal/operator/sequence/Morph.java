package org.polymagick.internal.operator.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.polymagick.internal.image.Frames;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;
import org.polymagick.value.Size;

/** Puts frames between each two, in which colours and size pass evenly from one to the other. A lone frame is repeated. */
@Operator(option = "-morph frames", example = "frames: 5")
public record Morph(
        @Param(value = "how many frames go in between", orElse = "30", min = 0)
        int frames) implements Producer {

    @Override
    public List<Image> produce(List<Image> given) {
        List<Image> keys = Patches.mergedIfOneFile(given);
        Frames.checkCopies(keys.subList(0, Math.max(1, keys.size() - 1)), frames + 1L);
        if (keys.size() == 1) {
            return Collections.nCopies(Math.max(1, frames), keys.get(0));
        }
        List<Image> all = new ArrayList<>(keys.subList(0, 1));
        for (int i = 1; i < keys.size(); i++) {
            List<Image> pair = CommonLayout.of(keys.subList(i - 1, i + 1));
            for (int step = 1; step <= frames; step++) {
                Job.current().checkpoint();
                all.add(between(pair, step / (frames + 1.0)));
            }
            all.add(keys.get(i));
        }
        return all;
    }

    private static Image between(List<Image> pair, double share) {
        Size from = pair.get(0).size();
        Size to = pair.get(1).size();
        Size size = new Size((int) Math.round(from.width() + share * (to.width() - from.width())), (int)
                Math.round(from.height() + share * (to.height() - from.height())));
        List<Image> fitted =
                pair.stream().map(image -> Resizing.filtered(image, size)).toList();
        Shape shape = CommonLayout.widest(fitted).computed();
        List<Pixels> inputs = fitted.stream().map(Image::pixels).toList();
        return CommonLayout.model(fitted)
                .withPixels(
                        Zip.of(shape, inputs, () -> (rows, row) -> fade(rows[0], rows[1], (float) share, row, shape)));
    }

    /** Colour is weighted by alpha, so that the hidden colour of a transparent pixel does not show on the way. */
    private static void fade(float[][] from, float[][] to, float share, float[][] row, Shape shape) {
        int colors = shape.colors();
        for (int x = 0; x < shape.width(); x++) {
            float weight = share;
            if (shape.alpha()) {
                float alpha = from[colors][x] + share * (to[colors][x] - from[colors][x]);
                weight = alpha > 0 ? share * to[colors][x] / alpha : share;
                row[colors][x] = alpha;
            }
            for (int c = 0; c < colors; c++) {
                row[c][x] = from[c][x] + weight * (to[c][x] - from[c][x]);
            }
        }
    }
}
