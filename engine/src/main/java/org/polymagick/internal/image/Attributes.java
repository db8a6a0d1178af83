package org.polymagick.internal.image;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Immutable typed values by {@link Key}. */
public final class Attributes {
    public static final Attributes NONE = new Attributes(Map.of());

    private final Map<Key<?>, Object> values;

    private Attributes(Map<Key<?>, Object> values) {
        this.values = values;
    }

    /** The value or the default of a key that has a default. */
    public <T> T get(Key<T> key) {
        return Objects.requireNonNull(find(key), "the key has no default: use find");
    }

    /** The value, the default, or null. */
    @SuppressWarnings("unchecked") // Only with() stores, and it takes a T.
    public <T> @Nullable T find(Key<T> key) {
        T value = (T) values.get(key);
        return value != null ? value : key.fallback();
    }

    /** Whether a value was given. */
    public boolean has(Key<?> key) {
        return values.containsKey(key);
    }

    /** These with the value set, or with none if it is null. */
    public <T> Attributes with(Key<T> key, @Nullable T value) {
        if (value == null && !has(key)) {
            return this;
        }
        Map<Key<?>, Object> changed = new HashMap<>(values);
        if (value == null) {
            changed.remove(key);
        } else {
            key.check(value);
            changed.put(key, value);
        }
        return new Attributes(changed);
    }

    /** These with an operator's parameter in place of the key's value, if the parameter was given. */
    public <T> Attributes overridden(Key<T> key, @Nullable T given) {
        return given == null ? this : with(key, given);
    }

    /** Only the user's settings among these. */
    public Attributes settings() {
        Map<Key<?>, Object> kept = new HashMap<>(values);
        kept.keySet().removeIf(key -> !key.isSetting());
        return new Attributes(kept);
    }

    /** These with every value of {@code others} set. */
    public Attributes withAll(Attributes others) {
        Map<Key<?>, Object> changed = new HashMap<>(values);
        changed.putAll(others.values);
        return new Attributes(changed);
    }
}
