package org.polymagick.internal.call;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Producer;
import org.polymagick.internal.text.Names;
import org.polymagick.value.MagickException;

/** Runs a method by name, as one job, and turns whatever goes wrong into a {@link MagickException}. */
public final class Dispatcher {
    private static final String SUFFIX = "image";

    private Dispatcher() {}

    /** The method's own name, for any spelling of it, or null. */
    public static @Nullable String resolve(String name) {
        Method method = Method.named(name);
        if (method != null) {
            return method.title();
        }
        OperatorSpec operator = Catalog.operator(name);
        if (operator != null) {
            return operator.name();
        }
        String key = Names.key(name);
        return key.endsWith(SUFFIX) ? resolve(key.substring(0, key.length() - SUFFIX.length())) : null;
    }

    /** {@code ; did you mean 'Resize'?}, or the empty text. */
    public static String suggestion(String name) {
        List<String> known = new ArrayList<>(Catalog.operatorNames());
        Arrays.stream(Method.values()).forEach(method -> known.add(method.title()));
        return Names.suggestion(name, known, "");
    }

    public static Outcome call(ImageList list, String name, Arguments arguments) {
        Job job = new Job();
        Outcome outcome = job.run(() -> guarded(list, name, arguments));
        return new Outcome(
                outcome.answers(),
                outcome.value(),
                job.status().withCount(outcome.status().count()));
    }

    static Outcome guarded(ImageList list, String name, Arguments arguments) {
        String title = resolve(name);
        if (title == null) {
            throw Fault.OPTION.error("there is no method '" + name + "'" + suggestion(name));
        }
        try {
            Method method = Method.named(title);
            return method != null
                    ? method.run(list, arguments)
                    : operate(list, Objects.requireNonNull(Catalog.operator(title)), arguments);
        } catch (MagickException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw Fault.OPTION.error(title + ": " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw Fault.LIMIT.error(
                    title + " reached the limit of the Java heap; give the JVM a larger one with -Xmx", e);
        } catch (RuntimeException e) {
            throw Fault.INTERNAL.error(title + " met a fault in PolyMagick: " + e, e);
        }
    }

    private static Outcome operate(ImageList list, OperatorSpec spec, Arguments arguments) {
        Object operator = spec.bind(arguments);
        List<Image> frames = spec.allowsEmpty() ? list.frames() : list.someFrames();
        return switch (spec.kind()) {
            case MEASURE -> Outcome.of(((Measure<?>) operator).measure(frames));
            case PRODUCER -> Outcome.of(list.sibling(((Producer) operator).produce(frames)));
            case OPERATION -> {
                list.replace(((Operation) operator).apply(frames));
                yield Outcome.DONE;
            }
        };
    }

    static Outcome mogrify(ImageList list, Arguments arguments) {
        if (arguments.positional().isEmpty() || !(arguments.positional().get(0) instanceof CharSequence name)) {
            throw new IllegalArgumentException("the first argument must be an operator's name");
        }
        return guarded(list, name.toString(), arguments.rest());
    }
}
