package org.polymagick.internal.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Scope;

/** Texts and images by name, which every object in a {@link Scope} shares. Names ignore case. */
public final class Registry {
    private static final Scope.Local<Map<String, String>> TEXTS =
            new Scope.Local<>(new ConcurrentHashMap<>(), ConcurrentHashMap::new);
    private static final Scope.Local<Map<String, List<Image>>> IMAGES =
            new Scope.Local<>(new ConcurrentHashMap<>(), ConcurrentHashMap::new);
    private static final ThreadLocal<@Nullable Map<String, List<Image>>> PRIVATE_IMAGES = new ThreadLocal<>();

    private Registry() {}

    /** A text under any name, shared by the whole process; the empty text frees it, and the mpr: images of that name. */
    @Attribute("registry:")
    public static @Nullable String get(String name) {
        return TEXTS.get().get(key(name));
    }

    @Attribute("registry:")
    public static void set(String name, String text) {
        if (text.isEmpty()) {
            TEXTS.get().remove(key(name));
            shelf().remove(key(name));
        } else {
            TEXTS.get().put(key(name), text);
        }
    }

    /** Does work whose images nobody else sees and that go when it ends, so that commands can run side by side. */
    public static void privately(Runnable work) {
        with(new HashMap<>(), work);
    }

    /** Does a part of such work whose images are for everybody, as a command's output is. */
    public static void publicly(Runnable work) {
        with(IMAGES.get(), work);
    }

    private static void with(Map<String, List<Image>> shelf, Runnable work) {
        Map<String, List<Image>> outer = PRIVATE_IMAGES.get();
        PRIVATE_IMAGES.set(shelf);
        try {
            work.run();
        } finally {
            PRIVATE_IMAGES.set(outer);
        }
    }

    static void keep(String name, List<Image> frames) {
        shelf().put(key(name), frames);
    }

    static @Nullable List<Image> images(String name) {
        List<Image> frames = shelf().get(key(name));
        return frames != null ? frames : IMAGES.get().get(key(name));
    }

    private static Map<String, List<Image>> shelf() {
        return Objects.requireNonNullElse(PRIVATE_IMAGES.get(), IMAGES.get());
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
