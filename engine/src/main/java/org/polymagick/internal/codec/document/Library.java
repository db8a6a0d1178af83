package org.polymagick.internal.codec.document;

import java.awt.AWTError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.MagickException;

/** Keeps a rendering library from the user: it logs nothing, and what it throws becomes a status. */
public final class Library {
    private final String format;

    /** Held here because the logging system forgets the level of a logger that nobody holds. */
    private final List<Logger> logs = new ArrayList<>();

    /** A library that logs under those names. A host that has set a level for one keeps that. */
    public Library(String format, String... loggers) {
        this.format = format;
        for (String name : loggers) {
            logs.add(Logger.getLogger(name));
        }
        logs.stream().filter(log -> log.getLevel() == null).forEach(log -> log.setLevel(Level.OFF));
    }

    /** Something that the library does. */
    @FunctionalInterface
    public interface Work<T> {
        T get() throws IOException;
    }

    public <T> T call(Work<T> work) {
        try {
            return work.get();
        } catch (MagickException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw Fault.CORRUPT.error("the " + format + " file is damaged: " + cause(e), e);
        } catch (StackOverflowError e) {
            throw Fault.CORRUPT.error("the " + format + " file nests its parts too deeply, or in a circle", e);
        } catch (OutOfMemoryError e) {
            // The libraries size layers and buffers by what the file says, and offer no way to check that first.
            throw Fault.LIMIT.error(
                    "the " + format + " file needs more memory than there is; give the JVM a larger heap with -Xmx", e);
        } catch (AWTError | LinkageError e) {
            throw Fault.UNSUPPORTED.error(
                    format + " needs Java 2D, which did not start; try -Djava.awt.headless=true: " + cause(e), e);
        }
    }

    /** What a problem says of itself, unless that is only about the library's own variables. */
    public static String cause(Throwable problem) {
        boolean internal = problem instanceof NullPointerException
                || problem instanceof IndexOutOfBoundsException
                || problem instanceof ClassCastException;
        String message = internal ? null : problem.getMessage();
        return message == null
                ? "a part is missing or of the wrong kind"
                : message.lines().findFirst().orElse("");
    }
}
