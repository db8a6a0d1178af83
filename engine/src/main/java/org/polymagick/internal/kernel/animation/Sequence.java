package org.polymagick.internal.kernel.animation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;

/** Makes one animation of pictures that know nothing of each other. */
public final class Sequence {
    private Sequence() {}

    /**
     * The frames of several files, of which none shows through the next unless its disposal says so. MIFF files that are
     * each one scene go by their numbers.
     */
    public static List<Image> of(List<List<Image>> files) {
        if (files.size() == 1) {
            return files.get(0);
        }
        List<Image> frames = new ArrayList<>();
        for (List<Image> file : files) {
            for (Image frame : Patches.isAnimation(file) ? Coalescence.of(file) : file) {
                boolean told = file.size() == 1 && frame.get(Keys.DISPOSE) != Dispose.UNDEFINED;
                frames.add(told ? frame : frame.with(Keys.DISPOSE, Dispose.BACKGROUND));
            }
        }
        if (frames.size() == files.size()
                && frames.stream().allMatch(frame -> frame.get(Keys.FORMAT).equals("MIFF"))) {
            frames.sort(Comparator.comparing(frame -> frame.get(Keys.SCENE)));
        }
        return frames;
    }

    /** The frames with a canvas that is as large as any of theirs. */
    public static List<Image> onOneCanvas(List<Image> frames) {
        int width =
                frames.stream().mapToInt(frame -> frame.page().width()).max().orElse(0);
        int height =
                frames.stream().mapToInt(frame -> frame.page().height()).max().orElse(0);
        return frames.stream()
                .map(frame -> frame.with(
                        Keys.PAGE,
                        new Region(width, height, frame.page().x(), frame.page().y())))
                .toList();
    }
}
