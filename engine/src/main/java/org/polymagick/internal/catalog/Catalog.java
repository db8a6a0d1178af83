package org.polymagick.internal.catalog;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Scope;
import org.polymagick.internal.text.Names;

/** Finds operators, attributes and formats. The class path is searched for extensions only when a name is not built in. */
public final class Catalog {
    private static final Extension BUILT_IN = new BuiltIns();
    private static final List<FormatSpec> BUILT_IN_FORMATS = BUILT_IN.formats();
    private static final Map<String, OperatorSpec> OPERATORS = new ConcurrentHashMap<>();

    private static final Scope.Local<AtomicReference<Registrations>> REGISTERED =
            new Scope.Local<>(new AtomicReference<>(Registrations.NONE), known -> new AtomicReference<>(known.get()));

    private Catalog() {}

    private static final class Installed {
        static final List<Extension> ALL = Stream.concat(
                        Stream.of(BUILT_IN, new UserDelegates(BUILT_IN_FORMATS)),
                        ServiceLoader.load(Extension.class).stream().map(ServiceLoader.Provider::get))
                .toList();

        private Installed() {}
    }

    private static <T> @Nullable T find(Function<Extension, @Nullable T> lookUp) {
        T found = lookUp.apply(BUILT_IN);
        for (int i = 1; found == null && i < Installed.ALL.size(); i++) {
            found = lookUp.apply(Installed.ALL.get(i));
        }
        return found;
    }

    public static @Nullable OperatorSpec operator(String name) {
        return OPERATORS.computeIfAbsent(Names.key(name), key -> find(extension -> extension.operator(key)));
    }

    /** The operator that has that command-line option, sign included, or null. */
    public static @Nullable OperatorSpec operatorWithOption(String option) {
        String name = find(extension -> extension.operatorWithOption(option));
        return name == null ? null : operator(name);
    }

    /** Every operator, by name. */
    public static List<OperatorSpec> operators() {
        return operatorNames().stream()
                .map(name -> Objects.requireNonNull(operator(name)))
                .toList();
    }

    public static List<String> operatorNames() {
        return Installed.ALL.stream()
                .flatMap(extension -> extension.operatorNames().stream())
                .sorted()
                .toList();
    }

    public static @Nullable AttributeSpec<?> attribute(String name) {
        String key = Names.key(name);
        return find(extension -> extension.attribute(key));
    }

    /** Every attribute, by name. */
    public static List<AttributeSpec<?>> attributes() {
        List<AttributeSpec<?>> all = new ArrayList<>();
        attributeNames().forEach(name -> all.add(Objects.requireNonNull(attribute(name))));
        return all;
    }

    public static List<String> attributeNames() {
        return Installed.ALL.stream()
                .flatMap(extension -> extension.attributeNames().stream())
                .sorted()
                .toList();
    }

    /** The format with that name, prefix or extension. */
    public static @Nullable FormatSpec format(String name) {
        String capitals = name.toUpperCase(Locale.ROOT);
        return findFormat(format -> format.names().contains(capitals));
    }

    /** The format whose files start as this one does or, if there is none, whose {@link Sniffer} knows it. */
    public static @Nullable FormatSpec detect(ByteBuffer data) {
        FormatSpec signed =
                findFormat(format -> format.hasMagicOf(data) && (!format.has(Trait.SNIFFED) || format.sniffs(data)));
        return signed != null ? signed : findFormat(format -> format.has(Trait.SNIFFED) && format.sniffs(data));
    }

    private static Registrations registrations() {
        return Objects.requireNonNull(REGISTERED.get().get());
    }

    private static @Nullable FormatSpec findFormat(Predicate<FormatSpec> test) {
        Registrations registered = registrations();
        for (FormatSpec format : registered.added()) {
            if (test.test(format)) {
                return format;
            }
        }
        return find(extension -> {
            for (FormatSpec format : extension.equals(BUILT_IN) ? BUILT_IN_FORMATS : extension.formats()) {
                if (registered.shows(format) && test.test(format)) {
                    return format;
                }
            }
            return null;
        });
    }

    /** Every format, by name. */
    public static List<FormatSpec> formats() {
        Registrations registered = registrations();
        return Stream.concat(
                        registered.added().stream(),
                        Installed.ALL.stream()
                                .flatMap(extension -> extension.formats().stream())
                                .filter(registered::shows))
                .sorted(Comparator.comparing(FormatSpec::name))
                .toList();
    }

    /** The format with that name; an unknown one is error 420. */
    public static FormatSpec requireFormat(String name) {
        FormatSpec format = format(name);
        if (format == null) {
            OutOfScope.refuse(name);
            throw Fault.UNSUPPORTED.error(
                    "there is no format '" + name + "'" + Names.suggestion(name, formatNames(), ""));
        }
        return format;
    }

    /** Every name of every format. */
    public static List<String> formatNames() {
        return formats().stream()
                .flatMap(format -> format.names().stream())
                .sorted()
                .toList();
    }

    /** Adds a format for the whole process. It stands in for any that has its name, an alias or its magic. */
    public static void register(FormatSpec format) {
        REGISTERED.get().updateAndGet(registered -> registered.with(format));
    }

    /** Takes away the format with that name, and returns whether there was one. */
    public static boolean unregister(String name) {
        FormatSpec format = format(name);
        if (format != null) {
            REGISTERED.get().updateAndGet(registered -> registered.without(format));
        }
        return format != null;
    }
}
