package org.polymagick.internal.catalog;

import java.io.File;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.polymagick.internal.file.Causes;
import org.polymagick.internal.file.WholeFile;
import org.polymagick.internal.image.TextSink;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.text.Literal;

/** Makes a {@link TextSink} of what a script gives: a file's name, {@code -}, a path, a stream or an Appendable. */
final class TextSinks {
    private TextSinks() {}

    static TextSink of(Object given) {
        if (given instanceof Appendable out) {
            return text -> append(out, text);
        } else if (given instanceof OutputStream out) {
            return text -> append(new OutputStreamWriter(out, StandardCharsets.UTF_8), text);
        } else if (given instanceof Path path) {
            return text -> save(path, text);
        } else if (given instanceof File file) {
            return of(file.toPath());
        } else if (given instanceof CharSequence name && !name.isEmpty()) {
            return "-".contentEquals(name) ? TextSink.STANDARD_OUTPUT : of(Path.of(Literal.restore(name.toString())));
        }
        throw new IllegalArgumentException("expected a file's name, a Path, a stream or a Writer, not '" + given + "'");
    }

    private static void append(Appendable out, String text) {
        try {
            out.append(text);
            if (out instanceof Flushable stream) {
                stream.flush();
            }
        } catch (IOException e) {
            throw Fault.FILE.error("unable to write to the stream: " + e.getMessage(), e);
        }
    }

    private static void save(Path path, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            WholeFile.write(path, out -> {
                out.write(bytes);
                return bytes.length;
            });
        } catch (IOException e) {
            throw Causes.unableTo("write '" + path + "'", e);
        }
    }
}
