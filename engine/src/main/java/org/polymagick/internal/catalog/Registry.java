package org.polymagick.internal.catalog;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;

/** Texts that every object in the process shares. */
public final class Registry {
    private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

    private Registry() {}

    /** A text under any name, shared by the whole process, as in registry:site. */
    @Attribute("registry:")
    public static @Nullable String get(String name) {
        return TEXTS.get(name.toLowerCase(Locale.ROOT));
    }

    @Attribute("registry:")
    public static void set(String name, String text) {
        TEXTS.put(name.toLowerCase(Locale.ROOT), text);
    }
}
