package org.polymagick.internal.image;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Identifies one typed value among {@link Attributes}, and gives its default. Keys are equal only to themselves. */
public final class Key<T> {
    private final @Nullable T fallback;
    private final boolean setting;
    private final Consumer<T> check;

    private Key(@Nullable T fallback, boolean setting, Consumer<T> check) {
        this.fallback = fallback;
        this.setting = setting;
        this.check = check;
    }

    /** A fact about one image. A null default means that it may be absent. */
    public static <T> Key<T> fact(@Nullable T fallback) {
        return new Key<>(fallback, false, value -> {});
    }

    /** A choice of the user's, which the object remembers and gives to the images that it reads later. */
    public static <T> Key<T> setting(@Nullable T fallback) {
        return new Key<>(fallback, true, value -> {});
    }

    /** A key like this one that refuses the values which fail the test; {@code accepted} says which pass. */
    public Key<T> only(Predicate<T> test, String accepted) {
        return new Key<>(fallback, setting, value -> {
            if (!test.test(value)) {
                throw new IllegalArgumentException("'" + value + "' is not " + accepted);
            }
        });
    }

    public boolean isSetting() {
        return setting;
    }

    @Nullable
    T fallback() {
        return fallback;
    }

    /** Throws {@link IllegalArgumentException} for a value that the key does not take. */
    public void check(T value) {
        check.accept(value);
    }
}
