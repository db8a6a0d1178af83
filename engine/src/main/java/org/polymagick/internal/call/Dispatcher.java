package org.polymagick.internal.call;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.Failures;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.catalog.Rules;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.operator.CallbackFailure;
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

    /** {@code ; did you mean 'Resize'?}, or the empty text. It keeps the name's style, which decides what an error does. */
    public static String suggestion(String name) {
        List<String> known = new ArrayList<>(Catalog.operatorNames());
        Arrays.stream(Method.values()).forEach(method -> known.add(method.title()));
        if (!name.isEmpty() && Character.isLowerCase(name.charAt(0))) {
            known.replaceAll(Dispatcher::camelCase);
        }
        return Names.suggestion(name, known, "");
    }

    /** A method's name in the style that chains. */
    public static String camelCase(String name) {
        return name.equals(name.toUpperCase(Locale.ROOT))
                ? name.toLowerCase(Locale.ROOT)
                : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /** What a callback throws comes out inside a {@link CallbackFailure}. */
    public static Outcome call(ImageList list, String name, Arguments arguments) {
        Job job = Rules.newJob(list.settings().attributes());
        try {
            Outcome outcome = job.task(
                    Objects.requireNonNullElse(resolve(name), name), 1, task -> guarded(list, name, arguments));
            passOnFailure(job);
            if (job.hasSpilled() && outcome.value() instanceof ImageList made) {
                made.noteSpill();
            }
            return new Outcome(
                    outcome.answers(),
                    outcome.value(),
                    job.status().withCount(outcome.status().count()));
        } catch (MagickException e) {
            passOnFailure(job);
            throw e;
        } finally {
            if (job.hasSpilled()) {
                list.noteSpill();
            }
        }
    }

    private static void passOnFailure(Job job) {
        Throwable failure = job.monitorFailure();
        if (failure != null) {
            throw new CallbackFailure(failure);
        }
    }

    static Outcome guarded(ImageList list, String name, Arguments arguments) {
        String title = resolve(name);
        if (title == null) {
            throw Fault.OPTION.error("there is no method '" + name + "'" + suggestion(name));
        }
        Method method = Method.named(title);
        return Failures.guard(
                title,
                () -> method != null
                        ? method.run(list, arguments)
                        : OperatorCalls.operate(list, Objects.requireNonNull(Catalog.operator(title)), arguments));
    }
}
