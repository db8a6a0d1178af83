package org.polymagick.internal.tool;

import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.Options;

/** A command-line tool. */
public interface Tool {
    /** What follows the tool's name in its synopsis. */
    String synopsis();

    /** A sentence for the help. */
    String help();

    Options options();

    /** Does the work as part of the current job. It throws the error that ends it, and reports any that it gets past. */
    void run(CommandLine line, Report report);

    /** The line with what it leaves unsaid when it comes from a shell. */
    default CommandLine fromShell(CommandLine line) {
        return line;
    }

    /** Whether reaching a server is all that it does, so that starting it from a shell allows URLs. */
    default boolean fetches() {
        return false;
    }

    /** The exit status after an error. */
    default int failureStatus() {
        return 1;
    }
}
