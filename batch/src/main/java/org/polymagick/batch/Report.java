package org.polymagick.batch;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a batch ended.
 *
 * @param passedOver the files in the input folders that are no pictures
 * @param failures in order of their names
 * @param interruption why files were left untried, or null if none was
 */
public record Report(
        int done,
        int upToDate,
        int passedOver,
        List<Failure> failures,
        @Nullable String interruption) implements Serializable {
    /** An input that could not be done, and why. */
    public record Failure(String name, String cause) implements Serializable {}

    public Report interruptedBy(String cause) {
        return new Report(done, upToDate, passedOver, failures, cause);
    }

    public boolean isSuccess() {
        return failures.isEmpty() && interruption == null;
    }
}
