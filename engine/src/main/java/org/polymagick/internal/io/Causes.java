package org.polymagick.internal.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.MagickException;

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

    /** Whether the data start as an HTML page does, such as a server sends in place of a file that it lacks. */
    static boolean isWebPage(ByteBuffer data) {
        return startOf(data).matches("(?is)(\357\273\277)?\\s*<(!doctype html|html).*");
    }

    private static String startOf(ByteBuffer data) {
        byte[] head = new byte[Math.min(512, data.limit())];
        data.get(0, head);
        return new String(head, StandardCharsets.ISO_8859_1);
    }

    /** The error for bytes that no codec knows, which says what they are instead if that can be told. */
    static MagickException notAnImage(ByteBuffer data, @Nullable FormatSpec expected) {
        if (data.limit() == 0) {
            return Fault.CORRUPT.error("the file is empty");
        }
        String start = startOf(data);
        String lower = start.toLowerCase(Locale.ROOT);
        String kind = lower.contains("<html") || lower.contains("<!doctype html")
                ? "an HTML page"
                : lower.startsWith("version https://git-lfs")
                        ? "a Git LFS pointer"
                        : start.startsWith("PK\3\4")
                                ? "a ZIP archive"
                                : start.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c))
                                        ? "text"
                                        : "data of an unknown kind";
        return expected == null
                ? Fault.UNSUPPORTED.error("it is " + kind + ", not an image in a known format")
                : Fault.CORRUPT.error("it is " + kind + ", not a " + expected.name() + " image");
    }
}
