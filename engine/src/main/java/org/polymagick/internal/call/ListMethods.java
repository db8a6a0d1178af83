package org.polymagick.internal.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.FrameHolder;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Frames;
import org.polymagick.internal.image.Image;

/** The methods that treat an object as a list of frames. Frames are values, so adding one never ties two objects. */
final class ListMethods {
    private ListMethods() {}

    static Outcome at(ImageList list, Arguments arguments) {
        return Outcome.of(list.view(index(arguments)));
    }

    static Outcome put(ImageList list, Arguments arguments) {
        int index = index(arguments);
        if (index == list.size()) {
            return insert(list, index, arguments.rest());
        }
        boolean removes = arguments.rest().flattened().stream().allMatch(Objects::isNull);
        splice(list, list.position(index), 1, removes ? List.of() : frames(arguments.rest()));
        return Outcome.DONE;
    }

    static Outcome insert(ImageList list, int at, Arguments arguments) {
        splice(list, at, 0, frames(arguments));
        return Outcome.DONE;
    }

    static Outcome take(ImageList list, int at) {
        return Outcome.of(list.size() == 0 ? null : list.sibling(list.splice(at, 1, List.of())));
    }

    /** As JavaScript's {@code splice}: the start and the count are held to the list, and no count means the rest. */
    static Outcome splice(ImageList list, Arguments arguments) {
        int index = index(arguments);
        int start = index < 0 ? Math.max(0, list.size() + index) : Math.min(index, list.size());
        Arguments rest = arguments.rest();
        boolean counted = !rest.positional().isEmpty();
        int count = Math.max(0, Math.min(list.size() - start, counted ? index(rest) : Integer.MAX_VALUE));
        return Outcome.of(list.sibling(splice(list, start, count, counted ? frames(rest.rest()) : List.of())));
    }

    private static List<Image> splice(ImageList list, int start, int count, List<Image> inserted) {
        if (!inserted.isEmpty()) {
            List<Image> result = new ArrayList<>(list.frames());
            result.subList(start, start + count).clear();
            result.addAll(inserted);
            Frames.checked(result);
        }
        return list.splice(start, count, inserted);
    }

    static Outcome reverse(ImageList list) {
        list.reverse();
        return Outcome.DONE;
    }

    static Outcome clear(ImageList list) {
        list.splice(0, list.size(), List.of());
        return Outcome.DONE;
    }

    static Outcome close(ImageList list) {
        list.close();
        return Outcome.DONE;
    }

    private static int index(Arguments arguments) {
        Object first =
                arguments.positional().isEmpty() ? null : arguments.positional().get(0);
        if (first == null) {
            throw new IllegalArgumentException("give an index");
        }
        return ValueTypes.INTEGER.convert(first);
    }

    private static List<Image> frames(Arguments arguments) {
        List<Image> frames = new ArrayList<>();
        for (Object item : ValueTypes.items(arguments.positional())) {
            frames.addAll(item instanceof FrameHolder holder ? holder.frames() : ValueTypes.IMAGES.convert(item));
        }
        return frames;
    }
}
