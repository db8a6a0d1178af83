package org.polymagick.scripts;

/** Ends one run of a script whose process has other work. It is an error so that a plain {@code catch} lets it pass. */
public final class ScriptExit extends Error {
    private static final long serialVersionUID = 1L;

    private static volatile boolean contained;

    private final int status;

    private ScriptExit(int status) {
        super("the script exited with status " + status);
        this.status = status;
    }

    /** Says that this process has other work than one script. Until then a script's exit is the JVM's. */
    public static void contain() {
        contained = true;
    }

    /** What {@link ExitCalls} puts in place of {@link System#exit}. */
    public static void exit(int status) {
        if (contained) {
            throw new ScriptExit(status);
        }
        System.exit(status);
    }

    boolean isSuccess() {
        return status == 0;
    }
}
