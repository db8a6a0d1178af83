package org.polymagick.internal.image;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** One frame together with the list that it stands in. */
public record ListedImage(List<Image> frames, int index) {
    public static ListedImage alone(Image image) {
        return new ListedImage(List.of(image), 0);
    }

    /** What the function makes of each frame. */
    public static List<Image> map(List<Image> frames, Function<ListedImage, Image> function) {
        List<Image> changed = new ArrayList<>(frames.size());
        for (int i = 0; i < frames.size(); i++) {
            changed.add(function.apply(new ListedImage(frames, i)));
        }
        return changed;
    }

    public Image image() {
        return frames.get(index);
    }
}
