package org.polymagick.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.value.Color;
import org.polymagick.value.Size;

/** An attribute with a value that has been converted, ready to be given to any number of frames. */
public final class Assignment {
    private final String name;
    private final boolean global;
    private final @Nullable Key<?> key;
    private final Function<ListedImage, Image> onFrame;
    private final UnaryOperator<Attributes> onSettings;

    private Assignment(
            String name,
            boolean global,
            @Nullable Key<?> key,
            Function<ListedImage, Image> onFrame,
            UnaryOperator<Attributes> onSettings) {
        this.name = name;
        this.global = global;
        this.key = key;
        this.onFrame = onFrame;
        this.onSettings = onSettings;
    }

    /** An assignment for each named value, in order. A null value takes a stored attribute or a property away. */
    public static List<Assignment> of(Map<String, @Nullable Object> values) {
        List<Assignment> assignments = new ArrayList<>();
        values.forEach((name, value) -> {
            // PerlMagick's option: 'name=value' is another way to write name: value.
            boolean option = name.equalsIgnoreCase("option") && value != null;
            String[] pair = option ? String.valueOf(value).split("=", 2) : new String[] {name};
            assignments.add(of(AttributeName.of(pair[0]), !option ? value : pair.length > 1 ? pair[1] : "true"));
        });
        return assignments;
    }

    private static Assignment of(AttributeName name, @Nullable Object given) {
        if (!name.isKnown()) {
            throw name.unknown();
        }
        try {
            AttributeSpec<?> spec = name.spec();
            if (spec != null && (spec.type() != null || !spec.name().endsWith(":"))) {
                return declared(spec, name.argument(), given);
            }
            String text = given == null ? null : ValueTypes.TEXT.convert(given);
            return new Assignment(
                    name.name(),
                    false,
                    null,
                    frame -> frame.image().withProperty(name.name(), text),
                    settings -> settings);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("attribute '" + name.name() + "': " + e.getMessage(), e);
        }
    }

    private static <T> Assignment declared(AttributeSpec<T> spec, String argument, @Nullable Object given) {
        ValueType<T> type = spec.type();
        Key<T> key = spec.key();
        if (type == null) {
            throw new IllegalArgumentException("it can only be read");
        } else if (given == null && key == null) {
            throw new IllegalArgumentException("it needs a value");
        }
        T value = given == null ? null : type.convert(given);
        UnaryOperator<Attributes> store = attributes -> key == null ? attributes : attributes.with(key, value);
        if (key != null && value != null) {
            key.check(value);
        }
        AttributeSpec.Setter<T> setter = spec.setter();
        Function<ListedImage, Image> onFrame = setter != null && value != null
                ? frame -> setter.set(frame, argument, value)
                : frame ->
                        frame.image().withAttributes(store.apply(frame.image().attributes()));
        return new Assignment(spec.name() + argument, spec.global(), key, onFrame, store);
    }

    /** An assignment under that name whose value depends on the frame. */
    public static Assignment computed(String name, UnaryOperator<Image> change) {
        return new Assignment(name, false, null, frame -> change.apply(frame.image()), settings -> settings);
    }

    /** The frame with what this setting sets as it is among those others. */
    Image reverted(Image frame, Attributes others) {
        return key == null || !key.isSetting() ? frame : copied(key, others, frame);
    }

    private static <T> Image copied(Key<T> key, Attributes from, Image frame) {
        return frame.with(key, from.has(key) ? from.find(key) : null);
    }

    /** What is assigned to. A later assignment to the same replaces this one. */
    public String name() {
        return name;
    }

    /** Whether an object that already holds images keeps it for those that it reads later. */
    public boolean isSetting() {
        return key != null && key.isSetting();
    }

    /** Whether it changes the process and not an image. */
    public boolean isGlobal() {
        return global;
    }

    /** Whether it stores a value under that key. */
    public boolean sets(Key<?> other) {
        return other.equals(key);
    }

    public List<Image> applyTo(List<Image> frames) {
        if (global) {
            ListedImage.map(List.of(Paint.canvas(new Size(1, 1), Color.BLACK)), onFrame);
            return frames;
        }
        return ListedImage.map(frames, onFrame);
    }

    public Attributes applyTo(Attributes settings) {
        return onSettings.apply(settings);
    }
}
