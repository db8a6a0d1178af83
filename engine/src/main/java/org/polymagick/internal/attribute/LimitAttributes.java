package org.polymagick.internal.attribute;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Quantity;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Limits;
import org.polymagick.value.ProgressMonitor;

/** The attributes that set limits. They have no defaults: what is not set stays as the process or the policy has it. */
public final class LimitAttributes {
    private static final Map<Key<Quantity>, Limit> COUNTS = new HashMap<>();
    private static final Map<Key<Double>, Limit> DURATIONS = new HashMap<>();

    /** The most pixels across an image. */
    @Attribute("width-limit")
    public static final Key<Quantity> WIDTH = count(Limit.WIDTH);

    /** The most pixels down an image. */
    @Attribute("height-limit")
    public static final Key<Quantity> HEIGHT = count(Limit.HEIGHT);

    /** The most pixels in an image. */
    @Attribute("area-limit")
    public static final Key<Quantity> AREA = count(Limit.AREA);

    /** The most frames in a list. */
    @Attribute({"frame-limit", "list-length-limit"})
    public static final Key<Quantity> FRAME = count(Limit.FRAME);

    /** The most pixels in all the frames of a list. */
    @Attribute("list-area-limit")
    public static final Key<Quantity> LIST_AREA = count(Limit.LIST_AREA);

    /** The most bytes of the heap that the stored images and files of all objects take; the rest go to temporary files. */
    @Attribute("memory-limit")
    public static final Key<Quantity> MEMORY = count(Limit.MEMORY);

    /** The most bytes in one table or buffer that cannot go to a temporary file, such as a Fourier spectrum. */
    @Attribute("working-memory-limit")
    public static final Key<Quantity> WORKING_MEMORY = count(Limit.WORKING_MEMORY);

    /** The most bytes in the temporary files of all objects. */
    @Attribute("disk-limit")
    public static final Key<Quantity> DISK = count(Limit.DISK);

    /** The most bytes in one file, also once it is downloaded or decompressed. */
    @Attribute("data-limit")
    public static final Key<Quantity> DATA = count(Limit.DATA);

    /** The most bytes of metadata in one file, once it is decompressed. */
    @Attribute("metadata-limit")
    public static final Key<Quantity> METADATA = count(Limit.METADATA);

    /** The most pixels across a kernel or a neighbourhood. */
    @Attribute("kernel-limit")
    public static final Key<Quantity> KERNEL = count(Limit.KERNEL);

    /** The deepest nesting in an expression, a drawing, an SVG or a command's parentheses. */
    @Attribute("nesting-limit")
    public static final Key<Quantity> NESTING = count(Limit.NESTING);

    /** The most seconds that one call may take. */
    @Attribute("time-limit")
    public static final Key<Double> TIME = duration(Limit.TIME);

    /** The most seconds that connecting to a server may take. */
    @Attribute("connect-limit")
    public static final Key<Double> CONNECT = duration(Limit.CONNECT);

    /** The most seconds that a server may stay silent. */
    @Attribute("stall-limit")
    public static final Key<Double> STALL = duration(Limit.STALL);

    /** The most seconds that one URL or one command may take. */
    @Attribute("transfer-limit")
    public static final Key<Double> TRANSFER = duration(Limit.TRANSFER);

    /** The most redirects that are followed for one URL. */
    @Attribute("redirect-limit")
    public static final Key<Quantity> REDIRECT = count(Limit.REDIRECT);

    /** The most threads that work on one call. */
    @Attribute("thread-limit")
    public static final Key<Integer> THREADS = Key.<Integer>setting(null).only(count -> count > 0, "1 or more");

    /** A function of a task, the amount done and the total, which cancels the call by returning false; true prints progress on standard error. */
    @Attribute("monitor")
    public static final Key<ProgressMonitor> MONITOR = Key.setting(null);

    private LimitAttributes() {}

    private static Key<Quantity> count(Limit limit) {
        Key<Quantity> key = Key.setting(null);
        COUNTS.put(key, limit);
        return key;
    }

    private static Key<Double> duration(Limit limit) {
        Key<Double> key = Key.<Double>setting(null).only(seconds -> seconds > 0, "above 0");
        DURATIONS.put(key, limit);
        return key;
    }

    /** Gives a warning: the system pages temporary files in and out, so only disk-limit bounds them. */
    @Attribute("map-limit")
    public static Quantity map() {
        return new Quantity(Long.MAX_VALUE);
    }

    @Attribute("map-limit")
    public static void map(Quantity bytes) {
        Fault.OPTION.warn("map-limit has no effect, as the system pages temporary files; see disk-limit");
    }

    /** Those limits with the ones among the settings in their place. */
    public static Limits over(Limits outer, Attributes settings) {
        Limits limits = outer;
        for (Map.Entry<Key<Double>, Limit> each : DURATIONS.entrySet()) {
            Double seconds = settings.find(each.getKey());
            limits = seconds == null ? limits : limits.with(each.getValue(), seconds);
        }
        for (Map.Entry<Key<Quantity>, Limit> each : COUNTS.entrySet()) {
            Quantity bound = settings.find(each.getKey());
            limits = bound == null ? limits : limits.with(each.getValue(), (double) bound.count());
        }
        return limits;
    }

    /** The value that the key has in the job, or null if it is not a limit's. */
    public static @Nullable Object inForce(Key<?> key, Job job) {
        Limit limit = COUNTS.get(key);
        if (limit != null) {
            return new Quantity(job.limits().of(limit));
        }
        Limit duration = DURATIONS.get(key);
        return duration != null
                ? (Object) job.limits().bound(duration)
                : key.equals(THREADS) ? (Object) job.threads() : null;
    }
}
