package org.polymagick.scripts;

import java.nio.file.Path;

/** What compiles scripts, as far as a cache of them must know. */
public interface Toolchain {
    /** Where it is installed. */
    Path root();

    /** A text that changes with the JDK and with any jar. Builds between two releases share a version, so that would not. */
    String fingerprint();
}
