package org.polymagick.internal.image;

/** A user's text, whose {@code %} escapes stand for facts about a frame. */
@FunctionalInterface
public interface Template {
    String textFor(ListedImage frame);

    /** The frame with this text as a property, or without the property if the text is empty. */
    default Image asProperty(ListedImage frame, String name) {
        String text = textFor(frame);
        return frame.image().withProperty(name, text.isEmpty() ? null : text);
    }
}
