package org.polymagick.internal.catalog;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.ListedImage;

/**
 * An attribute's entry: see {@link Attribute}.
 *
 * @param global whether it belongs to the process and needs no image
 * @param type what it can be set to, or null if it is read-only
 */
public record AttributeSpec<T>(
        List<String> names,
        String help,
        boolean global,
        @Nullable ValueType<T> type,
        @Nullable Key<T> key,
        @Nullable Getter getter,
        @Nullable Setter<T> setter) {

    /** Computes a value. The argument is what stood in the name's brackets or after its colon. */
    public interface Getter {
        @Nullable
        Object get(ListedImage frame, String argument);
    }

    /** Changes a frame. The argument is as for a {@link Getter}. */
    public interface Setter<T> {
        Image set(ListedImage frame, String argument, T value);
    }

    public String name() {
        return names.get(0);
    }

    /** The help, with what is accepted. */
    public String summary() {
        return help + " (" + (type == null ? "read-only" : type.accepted())
                + (names.size() > 1 ? "; also named " + String.join(", ", names.subList(1, names.size())) : "") + ")";
    }

    /** The numbers between the brackets of a name such as {@code pixel[3,4]}. */
    public static int[] indexes(String argument) {
        return Arrays.stream(argument.split(",", -1))
                .mapToInt(ValueTypes.INTEGER::convert)
                .toArray();
    }
}
