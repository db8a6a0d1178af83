package org.polymagick.batch.cluster;

import org.polymagick.batch.Refusal;

/** A refusal that Spark's log tells more of. */
public final class SparkFailure extends Refusal {
    private static final long serialVersionUID = 1L;

    /** Keeps only the first line of the cause, whose class the command line may not have. */
    public SparkFailure(String attempt, Throwable cause) {
        super(attempt + ": "
                + (cause.getMessage() == null ? cause.toString() : cause.getMessage())
                        .lines()
                        .findFirst()
                        .orElse(""));
    }
}
