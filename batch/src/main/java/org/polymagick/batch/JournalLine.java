package org.polymagick.batch;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A line of texts apart by tabs. A backslash comes before each tab, line feed or backslash that is part of a text. */
final class JournalLine {
    private JournalLine() {}

    static String of(List<String> fields) {
        return fields.stream()
                .map(field -> field.replace("\\", "\\\\").replace("\t", "\\\t").replace("\n", "\\\n"))
                .collect(Collectors.joining("\t", "", "\n"));
    }

    /** The texts of the next line, or null if no whole line is left: a kill may have cut the last one short. */
    static @Nullable List<String> read(Reader in) throws IOException {
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean escaped = false;
        for (int c = in.read(); c >= 0; c = in.read()) {
            if (!escaped && (c == '\t' || c == '\n')) {
                fields.add(field.toString());
                field.setLength(0);
                if (c == '\n') {
                    return fields;
                }
            } else if (!escaped && c == '\\') {
                escaped = true;
            } else {
                field.append((char) c);
                escaped = false;
            }
        }
        return null;
    }
}
