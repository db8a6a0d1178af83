package org.polymagick.internal.argv;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.io.Commentary;
import org.polymagick.internal.io.Saver;
import org.polymagick.internal.text.Literal;

/** Writes a command's frames. A name such as {@code small_%[filename:base].png} gives each frame a file of its own. */
final class Output {
    private static final Pattern NAME_ESCAPE = Pattern.compile("(?i)%\\[(filename:[^]]+)]");

    private Output() {}

    static List<Image> write(List<Image> frames, String name) {
        Map<String, List<Image>> files = new LinkedHashMap<>();
        for (Image frame : frames) {
            files.computeIfAbsent(nameFor(frame, name), unused -> new ArrayList<>())
                    .add(frame);
        }
        files.forEach((file, held) -> {
            new Saver(held).save(file);
            Commentary.wrote(held, file);
        });
        return frames;
    }

    /** What an escape gives may come from a stranger's file, so it is never read as syntax. */
    private static String nameFor(Image frame, String name) {
        return NAME_ESCAPE.matcher(name).replaceAll(escape -> {
            String text = frame.get(Keys.ARTIFACTS).get(escape.group(1));
            if (text == null) {
                throw new IllegalArgumentException("no -set has given " + escape.group(1) + " a value");
            }
            return Matcher.quoteReplacement(Literal.protect(text));
        });
    }
}
