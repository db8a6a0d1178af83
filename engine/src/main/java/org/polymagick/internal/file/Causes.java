package org.polymagick.internal.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.text.Credentials;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** Puts into words why a file could not be used. */
public final class Causes {
    private Causes() {}

    public static String of(IOException problem) {
        if (problem instanceof NoSuchFileException) {
            return "no such file";
        } else if (problem instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = problem instanceof FileSystemException system ? system.getReason() : problem.getMessage();
        return reason == null || reason.isEmpty()
                ? "input or output failed"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }

    /** The error for a file that failed, where {@code attempt} reads as "open image 'a.png'". */
    public static MagickException unableTo(String attempt, IOException problem) {
        return Fault.FILE.error("unable to " + attempt + ": " + of(problem), problem);
    }

    /** The same error, now naming the attempt that it ended. */
    public static MagickException unableTo(String attempt, MagickException error) {
        Status status = error.status();
        return new MagickException(
                Status.of(status.code(), Credentials.hide("unable to " + attempt + ": ") + status.message()), error);
    }
}
