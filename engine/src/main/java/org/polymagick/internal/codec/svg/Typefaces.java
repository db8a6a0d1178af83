package org.polymagick.internal.codec.svg;

import com.github.weisj.jsvg.attributes.font.FontResolver;
import com.github.weisj.jsvg.attributes.font.MeasurableFontSpec;
import com.github.weisj.jsvg.attributes.font.SVGFont;
import com.github.weisj.jsvg.renderer.MeasureContext;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.kernel.font.Face;
import org.polymagick.internal.kernel.font.FontEntry;
import org.polymagick.internal.kernel.font.FontLibrary;
import org.polymagick.internal.kernel.font.FontRequest;
import org.polymagick.value.FontStyle;
import org.polymagick.value.FontWeight;

/**
 * Gives JSVG the engine's fonts. It has no setting for that: even for a font that it is handed it first asks AWT's font
 * manager, which fails without fontconfig. So its cache of fonts is replaced, once, by one that answers from here on a
 * thread that draws for the engine, and is as it was for whatever else uses JSVG in the process.
 */
final class Typefaces {
    private static final ThreadLocal<Typefaces> SERVING = new ThreadLocal<>();
    private static final Map<String, String> KINDS =
            Map.of("arial", "sans", "system-ui", "sans", "times new roman", "serif", "courier new", "monospace");
    private static final Field SPEC = field("$FontCache$CacheKey", "spec");
    private static final Field CONTEXT = field("$FontCache$CacheKey", "context");

    static {
        Field cache = field("$FontCache", "cache");
        try {
            cache.set(cache.getDeclaringClass().getEnumConstants()[0], new Switch());
        } catch (IllegalAccessException e) {
            throw wrongRelease(e);
        }
    }

    private final Map<FontRequest, Face> faces = new HashMap<>();

    private Typefaces() {}

    /** Has JSVG take its fonts from here while it does the work. */
    static <T> T serve(Supplier<T> work) {
        Typefaces outer = SERVING.get();
        SERVING.set(new Typefaces());
        try {
            return work.get();
        } finally {
            SERVING.set(outer);
        }
    }

    private SVGFont font(MeasurableFontSpec spec, MeasureContext context) {
        boolean unnamed = Arrays.equals(
                spec.families(), MeasurableFontSpec.createDefault().families());
        // The class of a style is not public.
        Object style = spec.style();
        FontRequest request = new FontRequest(
                null,
                unnamed ? null : family(spec.families()),
                style.toString().equals("Normal") ? FontStyle.NORMAL : FontStyle.ITALIC,
                new FontWeight(Math.max(1, Math.min(1000, spec.currentWeight()))),
                null);
        return new OutlineFont(faces.computeIfAbsent(request, FontLibrary.SYSTEM::choose), spec.effectiveSize(context));
    }

    /** The first that is installed, or else one of a kind with the web's usual fonts. Null is any sans-serif one. */
    private static @Nullable String family(String[] names) {
        FontEntry found = Stream.concat(
                        Stream.of(names),
                        Stream.of(names).map(name -> KINDS.getOrDefault(name.toLowerCase(Locale.ROOT), name)))
                .map(FontLibrary.SYSTEM::installed)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return found == null ? String.join(",", names) : found.isBuiltIn() ? null : found.name();
    }

    private static Field field(String nested, String name) {
        try {
            Field field = Class.forName(FontResolver.class.getName() + nested).getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (ReflectiveOperationException e) {
            throw wrongRelease(e);
        }
    }

    private static LinkageError wrongRelease(ReflectiveOperationException cause) {
        return new LinkageError("the JSVG on the class path is not the release that PolyMagick depends on", cause);
    }

    private static final class Switch extends HashMap<Object, SVGFont> {
        private static final long serialVersionUID = 1;

        @Override
        public SVGFont computeIfAbsent(Object key, Function<? super Object, ? extends SVGFont> platform) {
            Typefaces typefaces = SERVING.get();
            try {
                return typefaces == null
                        ? super.computeIfAbsent(key, platform)
                        : typefaces.font((MeasurableFontSpec) SPEC.get(key), (MeasureContext) CONTEXT.get(key));
            } catch (IllegalAccessException e) {
                throw wrongRelease(e);
            }
        }
    }
}
