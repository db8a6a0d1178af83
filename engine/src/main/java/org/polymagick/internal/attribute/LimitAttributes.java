package org.polymagick.internal.attribute;

import java.util.Objects;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Quantity;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.job.Workers;

/** The limits of one object. */
public final class LimitAttributes {
    /** The most pixels in an image. */
    @Attribute("area-limit")
    public static final Key<Quantity> AREA = Key.setting(new Quantity(Limits.DEFAULT.area()));

    /** The most pixels across. */
    @Attribute("width-limit")
    public static final Key<Quantity> WIDTH = Key.setting(new Quantity(Limits.DEFAULT.width()));

    /** The most pixels down. */
    @Attribute("height-limit")
    public static final Key<Quantity> HEIGHT = Key.setting(new Quantity(Limits.DEFAULT.height()));

    /** The most bytes in one stored image or file; by default three quarters of the heap. */
    @Attribute("memory-limit")
    public static final Key<Quantity> MEMORY = Key.setting(new Quantity(Limits.DEFAULT.memory()));

    /** The most bytes of pixels in temporary files. No pixels are kept there, so any limit holds. */
    @Attribute({"disk-limit", "map-limit"})
    public static final Key<Quantity> DISK = Key.setting(new Quantity(0));

    /** The most seconds that one call may take. */
    @Attribute("time-limit")
    public static final Key<Double> TIME = Key.<Double>setting(null).only(seconds -> seconds > 0, "above 0");

    /** The most threads that work on one call. */
    @Attribute("thread-limit")
    public static final Key<Integer> THREADS = Key.<Integer>setting(null).only(count -> count > 0, "1 or more");

    private LimitAttributes() {}

    /** A job under the limits among those settings. */
    public static Job jobFor(Attributes settings) {
        Limits limits = new Limits(
                side(settings.get(WIDTH)),
                side(settings.get(HEIGHT)),
                settings.get(AREA).count(),
                settings.get(MEMORY).count(),
                Objects.requireNonNullElse(settings.find(TIME), Double.POSITIVE_INFINITY));
        return new Job(
                limits, Math.min(Workers.COUNT, Objects.requireNonNullElse(settings.find(THREADS), Workers.COUNT)));
    }

    /** A row of floats for five channels must fit in an array. */
    private static int side(Quantity limit) {
        return (int) Math.min(1 << 26, limit.count());
    }
}
