package org.polymagick.internal.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.text.Names;

/**
 * A name that was given to {@code Set} or {@code Get}, and what it refers to.
 *
 * @param spec the declared attribute, or null if the name is that of a free-form property
 * @param argument what stood in the name's brackets or after its colon
 */
public record AttributeName(String name, @Nullable AttributeSpec<?> spec, String argument) {
    /** The properties that need no prefix: the keywords that PNG defines. */
    private static final List<String> PLAIN_PROPERTIES = List.of(
            "author", "caption", "copyright", "description", "disclaimer", "software", "source", "title", "warning");

    /** For an attribute that needs no image. */
    private static final ListedImage NO_FRAME = new ListedImage(List.of(), 0);

    public static AttributeName of(String name) {
        int bracket = name.indexOf('[');
        int colon = name.indexOf(':');
        if (bracket > 0 && (colon < 0 || bracket < colon) && name.endsWith("]")) {
            return new AttributeName(
                    name,
                    Catalog.attribute(name.substring(0, bracket) + "[]"),
                    name.substring(bracket + 1, name.length() - 1));
        }
        AttributeSpec<?> exact = Catalog.attribute(name);
        if (exact != null || colon < 0) {
            return new AttributeName(name, exact, "");
        }
        return new AttributeName(name, Catalog.attribute(name.substring(0, colon + 1)), name.substring(colon + 1));
    }

    /** The value for a frame, or null if it has none. */
    public @Nullable Object valueIn(ListedImage frame) {
        if (spec != null && spec.getter() != null) {
            return spec.getter().get(frame, argument);
        } else if (spec != null && spec.key() != null) {
            return stored(spec.key(), frame.image().attributes());
        }
        String text = frame.image()
                .get(Keys.ARTIFACTS)
                .getOrDefault(name, frame.image().property(name));
        if (text == null) {
            refuseMisspelling();
        }
        return text;
    }

    /** The value for an object that holds no image. */
    public @Nullable Object valueIn(Attributes settings) {
        refuseMisspelling();
        if (spec != null && spec.global()) {
            return valueIn(NO_FRAME);
        }
        return spec == null || spec.key() == null ? null : stored(spec.key(), settings);
    }

    /** A limit or a part of the policy is told as it is in force, whichever layer set it. */
    private static @Nullable Object stored(Key<?> key, Attributes attributes) {
        Object rule = Rules.inForce(key);
        return rule != null ? rule : attributes.find(key);
    }

    /** Whether the name stands for anything on an image that has no property of that name. */
    public boolean isKnown() {
        return spec != null || name.contains(":") || Names.isAmong(name, PLAIN_PROPERTIES);
    }

    /** Files bring properties of any name, so only a name that is close to a declared one is taken for a mistake. */
    private void refuseMisspelling() {
        if (!isKnown() && !Names.suggestion(name, Catalog.attributeNames(), "").isEmpty()) {
            throw unknown();
        }
    }

    IllegalArgumentException unknown() {
        String hint = "; a property of your own needs a prefix, as in 'my:" + name + "'";
        return new IllegalArgumentException(
                "there is no attribute '" + name + "'" + Names.suggestion(name, Catalog.attributeNames(), hint));
    }
}
