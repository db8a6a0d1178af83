package groovy.runtime.metaclass.org.polymagick;

import groovy.lang.Closure;
import groovy.lang.DelegatingMetaClass;
import groovy.lang.MetaClass;
import groovy.lang.MissingMethodException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.Magick;
import org.polymagick.internal.operator.Callback;

/**
 * Sends Groovy's dynamic calls to {@link Magick#invoke}. Left to itself, Groovy would choose among the typed overloads,
 * which take no named arguments, and would let its own {@code flatten} or {@code average} for iterables hide an operator.
 */
public final class MagickMetaClass extends DelegatingMetaClass {
    /** Called by Groovy with the metaclass that it would have used. */
    public MagickMetaClass(MetaClass standard) {
        super(standard);
    }

    @Override
    public @Nullable Object invokeMethod(Object receiver, String name, Object[] arguments) {
        if (receiver instanceof Magick monitored && name.equals("monitor") && arguments.length == 1) {
            // Groovy's own coercion would take a closure that returns nothing for one that cancels.
            return monitored.invoke("set", name, plain(arguments[0]));
        }
        if (!(receiver instanceof Magick magick)
                || (!Magick.hasMethod(name) && !respondsTo(receiver, name).isEmpty())) {
            return super.invokeMethod(receiver, name, arguments);
        }
        // Inside with{}, a name such as println must go on to the script; a PascalCase one gets its status.
        if (!Magick.hasMethod(name) && !Character.isUpperCase(name.charAt(0))) {
            throw new MissingMethodException(name, Magick.class, arguments);
        }
        return magick.invoke(
                name, Arrays.stream(arguments).map(MagickMetaClass::plain).toArray());
    }

    /** The value with each closure made a function that the engine can call. */
    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Map<?, ?> named) {
            Map<Object, @Nullable Object> converted = new LinkedHashMap<>();
            named.forEach((name, each) -> converted.put(name, plain(each)));
            return converted;
        }
        return value instanceof Closure<?> closure ? (Callback) values -> closure.call(values) : value;
    }

    @Override
    public @Nullable Object invokeMethod(Object receiver, String name, @Nullable Object arguments) {
        return invokeMethod(
                receiver,
                name,
                arguments instanceof Object[] several
                        ? several
                        : arguments == null ? new Object[0] : new Object[] {arguments});
    }

    @Override
    @SuppressWarnings("rawtypes") // Groovy's interface is raw.
    public @Nullable Object invokeMethod(
            Class sender, Object receiver, String name, Object[] arguments, boolean toSuper, boolean fromInside) {
        return invokeMethod(receiver, name, arguments);
    }
}
