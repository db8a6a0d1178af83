package org.polymagick.internal.operator.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.internal.kernel.compose.Collage.Piece;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.value.Compose;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** Upright frames in a column or a row, across which each is aligned by its gravity. */
final class Lineup {
    private final List<Image> frames;
    private final boolean stack;
    private final int breadth;

    Lineup(List<Image> given, boolean stack) {
        this.frames = CommonLayout.inOneSpace(
                Patches.mergedIfOneFile(given).stream().map(Turn::upright).toList());
        this.stack = stack;
        this.breadth = frames.stream()
                .mapToInt(frame -> stack ? frame.width() : frame.height())
                .reduce(1, Math::max);
    }

    /** The picture in which frame {@code i} starts {@code gap(i)} pixels after the end of the one before it. */
    Image joined(IntToLongFunction gap, Compose compose) {
        long[] starts = new long[frames.size()];
        long first = 0;
        long end = length(0);
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1] + length(i - 1) + gap.applyAsLong(i);
            first = Math.min(first, starts[i]);
            end = Math.max(end, starts[i] + length(i));
        }
        long length = end - first;
        Job.current().limits().checkSize(stack ? breadth : length, stack ? length : breadth);
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            int along = (int) (starts[i] - first);
            pieces.add(new Piece(frames.get(i), stack ? across(i) : along, stack ? along : across(i), compose));
        }
        Image model = CommonLayout.model(frames);
        Size size = stack ? new Size(breadth, (int) length) : new Size((int) length, breadth);
        Region page = model.page();
        return Collage.of(Collage.ground(model, size, model.get(Keys.BACKGROUND)), pieces)
                .with(Keys.PAGE, new Region(0, 0, page.x(), page.y()));
    }

    /** How far a frame can slide into the one before it until their visible pixels touch. */
    int slack(int index) {
        int[] behind = margins(index - 1, true);
        int[] ahead = margins(index, false);
        int slack = length(index);
        for (int i = 0; i < breadth; i++) {
            slack = Math.min(slack, behind[i] + ahead[i]);
        }
        return slack;
    }

    /** For each line along the lineup, how many transparent pixels the frame starts or ends with. */
    private int[] margins(int index, boolean atEnd) {
        Image frame = frames.get(index);
        int length = length(index);
        int offset = across(index);
        int[] margins = new int[breadth];
        Arrays.fill(margins, length);
        if (!frame.hasAlpha()) {
            Arrays.fill(margins, offset, offset + (stack ? frame.width() : frame.height()), 0);
            return margins;
        }
        frame.pixels().forEachRow((y, row) -> {
            float[] alpha = row[frame.shape().colors()];
            for (int x = 0; x < frame.width(); x++) {
                if (alpha[x] > 0) {
                    int line = offset + (stack ? x : y);
                    int along = stack ? y : x;
                    margins[line] = Math.min(margins[line], atEnd ? length - 1 - along : along);
                }
            }
        });
        return margins;
    }

    private int length(int index) {
        return stack ? frames.get(index).height() : frames.get(index).width();
    }

    private int across(int index) {
        Image frame = frames.get(index);
        Gravity gravity = frame.get(Keys.GRAVITY);
        return stack ? gravity.left(breadth, frame.width(), 0) : gravity.top(breadth, frame.height(), 0);
    }
}
