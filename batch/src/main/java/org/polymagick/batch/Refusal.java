package org.polymagick.batch;

import java.io.IOException;
import org.polymagick.internal.file.Causes;

/** Why a batch as a whole cannot start or go on, in one line for the user. */
public class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }

    /** What could not be done, such as {@code cannot read 'a.txt'}, and why. */
    public Refusal(String attempt, IOException cause) {
        super(attempt + ": " + Causes.of(cause).lines().findFirst().orElse(""), cause);
    }
}
