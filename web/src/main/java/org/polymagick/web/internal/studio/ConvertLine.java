package org.polymagick.web.internal.studio;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.polymagick.internal.argv.CallWords;
import org.polymagick.internal.catalog.Catalog;

/** Writes calls as a {@code convert} command for a POSIX shell, with a line for each. */
final class ConvertLine {
    private static final Pattern BARE_WORD = Pattern.compile("[\\w+,./:@%-][\\w+,./:@%=-]*");

    private final List<List<String>> lines = new ArrayList<>();

    private ConvertLine() {}

    static String of(Picture picture, List<Call> calls, Target target) {
        ConvertLine command = new ConvertLine();
        List<String> first = new ArrayList<>(List.of("polymagick", "convert"));
        first.addAll(calls.isEmpty() ? List.of() : List.of("-seed", String.valueOf(Picture.SEED)));
        first.addAll(opening(picture));
        command.lines.add(first);
        calls.forEach(command::add);
        command.lines.add(
                target.quality() == null
                        ? List.of(target.written())
                        : List.of("-quality", target.quality().toString(), target.written()));
        return command.lines.stream()
                .map(words -> words.stream().map(ConvertLine::quote).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" \\\n    ", "", "\n"));
    }

    private static List<String> opening(Picture picture) {
        List<String> words = new ArrayList<>(List.of(fileName(picture.origin())));
        for (String operator : picture.preparation()) {
            words.addAll(CallWords.of(Objects.requireNonNull(Catalog.operator(operator)), Map.of()));
        }
        return words;
    }

    /** A file that exists wins over the syntax of names, and behind {@code ./} it is no option either. */
    private static String fileName(Origin origin) {
        return origin.looksLikeSyntax() && !new File(origin.name()).isAbsolute() ? "./" + origin.name() : origin.name();
    }

    private void add(Call call) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Argument argument : call.arguments()) {
            values.put(argument.parameter().name(), word(argument));
        }
        List<String> words = new ArrayList<>(CallWords.of(call.operator(), values));
        if (!call.region().isEmpty()) {
            words.addAll(0, List.of("-region", call.region()));
            words.add("+region");
        }
        lines.add(words);
    }

    private String word(Argument argument) {
        if (argument instanceof Argument.Image image) {
            Picture picture = image.picture();
            return picture.preparation().isEmpty() ? fileName(picture.origin()) : prepared(picture);
        } else if (argument instanceof Argument.Attachment file) {
            return file.name();
        }
        Argument.Text given = (Argument.Text) argument;
        String text = given.text();
        return given.isLiteral() ? text.replace("\\", "\\\\").replace("%", "%%").replaceFirst("^@", "\\\\@") : text;
    }

    /** Adds a line that leaves the picture in memory, and returns its name there. */
    private String prepared(Picture picture) {
        String name = "mpr:picture" + picture.id();
        List<String> words = new ArrayList<>(List.of("("));
        words.addAll(opening(picture));
        words.addAll(List.of("-write", name, "-delete", "0--1", ")"));
        if (!lines.contains(words)) {
            lines.add(words);
        }
        return name;
    }

    private static String quote(String word) {
        return BARE_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
