package org.polymagick.internal.image;

import java.util.List;

/** One frame together with the list that it stands in. */
public record ListedImage(List<Image> frames, int index) {
    public static ListedImage alone(Image image) {
        return new ListedImage(List.of(image), 0);
    }

    public Image image() {
        return frames.get(index);
    }
}
