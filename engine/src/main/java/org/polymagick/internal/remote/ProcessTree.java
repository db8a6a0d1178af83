package org.polymagick.internal.remote;

import java.util.List;

/** Ends a process together with all that it has started. */
public final class ProcessTree {
    private ProcessTree() {}

    /** Does not wait for them, and leaves the streams of the process open. */
    public static void kill(Process process) {
        if (process.isAlive()) {
            // Once their parent is dead they are no longer its descendants.
            List<ProcessHandle> children = process.descendants().toList();
            process.toHandle().destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
