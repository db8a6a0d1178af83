package org.polymagick.internal.io;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.MagickException;

/** Knows the files that people get in place of an image. */
final class NonImages {
    private NonImages() {}

    /** Whether the data start as an HTML page does, such as a server sends in place of a file that it lacks. */
    static boolean isWebPage(ByteBuffer data) {
        return startOf(data).matches("(?is)(\357\273\277)?\\s*<(!doctype html|html).*");
    }

    /** The error for bytes that no codec knows, which says what they are instead if that can be told. */
    static MagickException error(ByteBuffer data, @Nullable FormatSpec expected) {
        if (data.limit() == 0) {
            return Fault.CORRUPT.error("the file is empty");
        }
        String kind = kindOf(startOf(data));
        return expected == null
                ? Fault.UNSUPPORTED.error("it is " + kind + ", not an image in a known format")
                : Fault.CORRUPT.error("it is " + kind + ", not a " + expected.name() + " image");
    }

    private static String kindOf(String start) {
        String lower = start.toLowerCase(Locale.ROOT);
        if (lower.contains("<html") || lower.contains("<!doctype html")) {
            return "an HTML page";
        } else if (lower.startsWith("version https://git-lfs")) {
            return "a Git LFS pointer";
        } else if (start.startsWith("PK\3\4")) {
            return "a ZIP archive";
        }
        return start.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c)) ? "text" : "data of an unknown kind";
    }

    private static String startOf(ByteBuffer data) {
        byte[] head = new byte[Math.min(512, data.limit())];
        data.get(0, head);
        return new String(head, StandardCharsets.ISO_8859_1);
    }
}
