package org.polymagick.internal.catalog;

import java.io.IOException;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Gate;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.text.Literal;
import org.polymagick.internal.text.SavedText;

/** A text of the form {@code @name}, which stands for that file's text once the policy allows it. */
public final class IndirectText {
    private IndirectText() {}

    /** Whether the text names a file. Until that is allowed, it is plain text. */
    public static boolean namesFile(String text) {
        return text.length() > 1
                && text.startsWith("@")
                && Job.current().policy().allows(Gate.INDIRECT);
    }

    /** The text itself, or that of the file that it names, protected so that it holds no escapes. */
    public static String resolve(String text) {
        return namesFile(text) ? Literal.protect(read(text.substring(1))) : text;
    }

    /** The text of a file, or for {@code -} of standard input, however it was saved. */
    public static String read(String name) {
        try {
            return SavedText.decode(name.equals("-") ? standardInput() : FileBlob.contents(Literal.restore(name)));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("in '" + Literal.restore(name) + "', " + e.getMessage(), e);
        }
    }

    private static byte[] standardInput() {
        try {
            Limits limits = Job.current().limits();
            byte[] bytes = System.in.readNBytes((int) Math.min(Integer.MAX_VALUE - 1, limits.workingMemory() / 4) + 1);
            limits.checkMemory(4L * bytes.length, "the text on standard input");
            return bytes;
        } catch (IOException e) {
            throw Fault.FILE.error("unable to read standard input: " + e.getMessage(), e);
        }
    }
}
