package org.polymagick.internal.delegate;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.text.SavedText;

/** The user's table of delegates, as docs/formats/delegates.md describes it. It is small, and read anew at each use. */
public final class DelegateTable {
    static final String READ = "read";
    static final String WRITE = "write";

    private static final Pattern LINE = Pattern.compile("([A-Za-z0-9]{2,})\\s+(\\S+)\\s+(.+)");
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|[^\\s\"]++)++");
    private static final Pattern UNKNOWN_PLACE = Pattern.compile("\\{(?!quality}|density})[a-z]+}");

    private DelegateTable() {}

    public static List<Delegate> load() {
        String named = System.getProperty("polymagick.delegates", System.getenv("POLYMAGICK_DELEGATES"));
        File file = named != null ? new File(named) : new File(configFolder(), "polymagick/delegates.txt");
        if (named != null ? named.isEmpty() : !file.exists()) {
            return List.of();
        }
        try {
            return parse(SavedText.decode(Files.readAllBytes(file.toPath())));
        } catch (IOException e) {
            throw Fault.FILE.error(
                    "unable to open the table of delegates '" + file + "'" + (file.exists() ? "" : ": no such file"),
                    e);
        } catch (IllegalArgumentException e) {
            throw Fault.OPTION.error("the table of delegates '" + file + "' is wrong: " + e.getMessage(), e);
        }
    }

    private static String configFolder() {
        String chosen = System.getenv("XDG_CONFIG_HOME");
        return chosen != null && !chosen.isEmpty() ? chosen : System.getProperty("user.home") + "/.config";
    }

    /** The user's command for that purpose and format, or null. */
    static @Nullable Command command(String format, String purpose) {
        return load().stream()
                .filter(delegate -> delegate.name().equals(format))
                .findFirst()
                .map(delegate -> delegate.command(purpose))
                .orElse(null);
    }

    static List<Delegate> parse(String text) {
        Map<String, Delegate> delegates = new LinkedHashMap<>();
        List<String> lines = text.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                try {
                    add(lines.get(i), delegates);
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException("line " + (i + 1) + " " + e.getMessage(), e);
                }
            }
        }
        for (Delegate delegate : delegates.values()) {
            if (delegate.commands.isEmpty()) {
                throw new IllegalArgumentException(delegate.name() + " has no command to read or to write it");
            }
        }
        return List.copyOf(delegates.values());
    }

    private static void add(String text, Map<String, Delegate> delegates) {
        Matcher line = LINE.matcher(text);
        if (!line.matches()) {
            throw new IllegalArgumentException("is not a format, a key and a value, as in 'XCF read xcf2png in.xcf'");
        }
        Delegate delegate = delegates.computeIfAbsent(line.group(1).toUpperCase(Locale.ROOT), Delegate::new);
        String key = line.group(2).toLowerCase(Locale.ROOT);
        switch (key) {
            case "magic" -> delegate.magic.add(magic(line.group(3)));
            case "package" -> delegate.supplier = line.group(3);
            case READ, WRITE -> {
                if (delegate.commands.put(key, words(line.group(3))) != null) {
                    throw new IllegalArgumentException("is the second to " + key + " " + delegate.name());
                }
            }
            default ->
                throw new IllegalArgumentException(
                        "has the key '" + key + "', which is not read, write, magic or package");
        }
    }

    private static String magic(String text) {
        String digits = text.replaceAll("\\s", "");
        if (!digits.matches("(?:\\p{XDigit}{2}|\\?\\?)++")) {
            throw new IllegalArgumentException("has magic that is not pairs of hexadecimal digits, or ?? for any byte");
        }
        return new String(HexFormat.of().parseHex(digits.replace("??", "3F")), StandardCharsets.ISO_8859_1);
    }

    private static List<String> words(String text) {
        if (text.chars().filter(c -> c == '"').count() % 2 != 0) {
            throw new IllegalArgumentException("has a quotation mark that is not closed");
        }
        Matcher unknown = UNKNOWN_PLACE.matcher(text);
        if (unknown.find()) {
            throw new IllegalArgumentException("has " + unknown.group() + ", which is not {quality} or {density}");
        }
        return WORD.matcher(text)
                .results()
                .map(word -> word.group().replace("\"", ""))
                .toList();
    }
}
