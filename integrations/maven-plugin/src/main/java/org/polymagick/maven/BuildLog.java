package org.polymagick.maven;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.polymagick.batch.Listener;
import org.polymagick.batch.Report;
import org.polymagick.batch.Result;

/** Tells Maven how a step goes. The variants of one input tend to share a problem, which is then told once. */
final class BuildLog implements Listener {
    private final Log log;
    private final Path folder;
    private final Set<String> warned = new HashSet<>();
    private int written;

    BuildLog(Log log, Path folder) {
        this.log = log;
        this.folder = folder;
    }

    @Override
    public void finished(Result result) {
        written += result.outputs().size();
        result.outputs().forEach(output -> log.debug("Wrote " + output.address()));
        for (String warning : result.warnings()) {
            String line = result.item().name() + ": " + warning;
            if (warned.add(line)) {
                log.warn(line);
            }
        }
    }

    /** Sums up, and fails the build if any file failed. */
    void conclude(Report report) throws MojoFailureException {
        if (written == 0 && report.done() == 0 && report.isSuccess()) {
            log.info("Nothing to convert: " + folder + " is up to date");
        } else {
            log.info("Wrote " + written + (written == 1 ? " file to " : " files to ") + folder);
        }
        List<String> failures = report.failures().stream()
                .map(failure -> failure.name() + ": " + failure.cause())
                .distinct()
                .toList();
        if (!failures.isEmpty()) {
            throw new MojoFailureException(String.join(System.lineSeparator(), failures));
        } else if (report.interruption() != null) {
            throw new MojoFailureException(report.interruption());
        }
    }
}
