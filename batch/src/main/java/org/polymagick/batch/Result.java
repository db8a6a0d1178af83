package org.polymagick.batch;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one file's work ended.
 *
 * @param failure the cause, or null after success
 * @param outputs the files that it wrote
 * @param out what it printed on standard output, if a {@link Transcript} was being taken
 * @param err the same for standard error
 */
public record Result(
        Item item, @Nullable String failure, List<Stamp> outputs, List<String> warnings, byte[] out, byte[] err)
        implements Serializable {
    Result failing(String cause) {
        return new Result(item, cause, outputs, warnings, out, err);
    }
}
