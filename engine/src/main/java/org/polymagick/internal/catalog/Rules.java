package org.polymagick.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.attribute.LimitAttributes;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.job.Scope;
import org.polymagick.internal.job.Workers;
import org.polymagick.internal.text.Names;
import org.polymagick.value.ProgressMonitor;

/**
 * Works out the limits and the policy of a job. They come in layers, each of which replaces what it sets: the
 * environment, the process or a {@link Scope} in it, the object and the call.
 */
public final class Rules {
    private static final String OWN_PREFIX = "POLYMAGICK_";
    private static final String NATIVE_PREFIX = "MAGICK_";

    /** A job that never runs, and holds the rules of the process. */
    private static final Scope.Local<AtomicReference<@Nullable Job>> PROCESS =
            new Scope.Local<>(new AtomicReference<>(), known -> new AtomicReference<>(known.get()));

    private Rules() {}

    /** A new job for this thread, under the rules of the process and then those among the settings. */
    public static Job newJob(Attributes settings) {
        return under(process(), settings).anew();
    }

    /** A part of that job, under the rules among the settings. */
    public static Job under(Job outer, Attributes settings) {
        PolicyAttributes.Preset preset = settings.find(PolicyAttributes.PRESET);
        Limits limits = preset == null
                ? outer.limits()
                : preset == PolicyAttributes.Preset.UPLOADS ? outer.limits().within(Limits.UPLOADS) : Limits.DEFAULT;
        Integer threads = settings.find(LimitAttributes.THREADS);
        ProgressMonitor monitor = settings.find(LimitAttributes.MONITOR);
        return (monitor == null ? outer : outer.monitoredBy(monitor))
                .under(
                        LimitAttributes.over(limits, settings),
                        PolicyAttributes.over(outer.policy(), settings),
                        threads == null ? outer.threads() : Math.min(Workers.COUNT, threads));
    }

    /** Changes the rules of the process. Every name must be a limit's or the policy's. */
    public static synchronized void configure(Map<String, @Nullable Object> attributes) {
        for (String name : attributes.keySet()) {
            if (!isRule(name)) {
                throw new IllegalArgumentException("'" + name + "' is neither a limit nor a part of the policy"
                        + Names.suggestion(name, Catalog.attributeNames(), "; Set it on an object"));
            }
        }
        PROCESS.get()
                .set(under(
                        process(), Settings.NONE.with(Assignment.of(attributes)).attributes()));
    }

    /** Starts the rules of the process anew from those defaults, which the environment overrules. */
    public static synchronized void start(Attributes defaults) {
        PROCESS.get().set(under(under(new Job(), defaults), fromEnvironment(System.getenv())));
    }

    /** Opens gates for the process, beside those that are open. */
    public static synchronized void allow(List<String> gates) {
        List<String> all = new ArrayList<>(gates);
        process().policy().gates().forEach(gate -> all.add(gate.name()));
        configure(Map.of("allow", all));
    }

    /** The value that a limit or a part of the policy has in the running job, or null for any other key. */
    static @Nullable Object inForce(Key<?> key) {
        Job job = Job.current();
        Object limit = LimitAttributes.inForce(key, job);
        return limit != null ? limit : PolicyAttributes.inForce(key, job.policy());
    }

    private static boolean isRule(String name) {
        AttributeSpec<?> spec = Catalog.attribute(name);
        Key<?> key = spec == null ? null : spec.key();
        return key != null && (key.equals(PolicyAttributes.PRESET) || inForce(key) != null);
    }

    private static Job process() {
        AtomicReference<@Nullable Job> held = PROCESS.get();
        if (held.get() == null) {
            held.compareAndSet(null, under(new Job(), fromEnvironment(System.getenv())));
        }
        return Objects.requireNonNull(held.get());
    }

    /** {@code POLYMAGICK_AREA_LIMIT} sets {@code area-limit}, and so on. ImageMagick's own limits count too, below those. */
    static Attributes fromEnvironment(Map<String, String> environment) {
        Attributes settings = Attributes.NONE;
        for (String prefix : List.of(NATIVE_PREFIX, OWN_PREFIX)) {
            for (Map.Entry<String, String> variable : environment.entrySet()) {
                String name = variable.getKey();
                boolean own = prefix.equals(OWN_PREFIX);
                if (name.startsWith(prefix) && !variable.getValue().isEmpty()) {
                    String attribute = name.substring(prefix.length());
                    boolean limit = name.endsWith("_LIMIT");
                    if (own ? limit || isRule(attribute) : limit && isRule(attribute)) {
                        settings = with(settings, name, attribute.toLowerCase(Locale.ROOT), variable.getValue());
                    }
                }
            }
        }
        return settings;
    }

    private static Attributes with(Attributes settings, String variable, String attribute, String value) {
        try {
            return Assignment.of(Map.of(attribute, value)).get(0).applyTo(settings);
        } catch (IllegalArgumentException e) {
            throw Fault.OPTION.error("the environment variable " + variable + " is wrong: " + e.getMessage(), e);
        }
    }
}
