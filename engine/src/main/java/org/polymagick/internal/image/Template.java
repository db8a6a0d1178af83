package org.polymagick.internal.image;

/** A user's text, whose {@code %} escapes stand for facts about a frame. */
@FunctionalInterface
public interface Template {
    String textFor(ListedImage frame);
}
