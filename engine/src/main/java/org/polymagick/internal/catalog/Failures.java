package org.polymagick.internal.catalog;

import java.util.function.Supplier;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.operator.CallbackFailure;
import org.polymagick.value.MagickException;

/** Turns whatever goes wrong in a call into a {@link MagickException}. */
public final class Failures {
    private Failures() {}

    /** Does the work. {@code title} names it in the message of an error that does not name itself. */
    public static <T> T guard(String title, Supplier<T> work) {
        try {
            return work.get();
        } catch (MagickException | CallbackFailure e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw Fault.OPTION.error(title + ": " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw Fault.LIMIT.error(
                    title + " reached the limit of the Java heap; give the JVM a larger one with -Xmx", e);
        } catch (StackOverflowError e) {
            throw Fault.LIMIT.error(
                    title + " reached the limit of the Java stack; give the JVM a larger one with -Xss", e);
        } catch (RuntimeException e) {
            throw Fault.INTERNAL.error(title + " met a fault in PolyMagick: " + e, e);
        }
    }
}
