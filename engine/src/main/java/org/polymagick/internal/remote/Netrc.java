package org.polymagick.internal.remote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A machine's entry in a {@code .netrc} file. */
public record Netrc(
        @Nullable String login,
        @Nullable String password,
        @Nullable String account) {
    public static final Netrc NONE = new Netrc(null, null, null);

    private static final Pattern MACRO = Pattern.compile("(?ms)^\\s*macdef\\b.*?(?:\\R\\R|\\z)");
    private static final Pattern WORD = Pattern.compile("(?m)^[ \\t]*#.*|\"((?:[^\"\\\\]|\\\\.)*+)\"|(\\S+)");

    /** The first entry for the host, or else the default one, that is for that user if one is given. */
    public static Netrc find(String text, String host, @Nullable String user) {
        Iterator<String> words = WORD.matcher(
                        MACRO.matcher(text.replace("\r\n", "\n")).replaceAll("\n"))
                .results()
                .map(word -> word.group(1) != null ? word.group(1).replaceAll("\\\\(.)", "$1") : word.group(2))
                .filter(Objects::nonNull)
                .iterator();
        List<Map<String, String>> entries = new ArrayList<>();
        Map<String, String> entry = new HashMap<>();
        while (words.hasNext()) {
            String key = words.next();
            String value = !key.equals("default") && words.hasNext() ? words.next() : "";
            if (key.equals("machine") || key.equals("default")) {
                entry = new HashMap<>();
                if (key.equals("default") || value.equalsIgnoreCase(host)) {
                    entries.add(entry);
                }
            }
            entry.put(key, value);
        }
        return entries.stream()
                .filter(each -> user == null || user.equals(each.getOrDefault("login", user)))
                .min(Comparator.comparing(each -> each.containsKey("default")))
                .map(each -> new Netrc(each.get("login"), each.get("password"), each.get("account")))
                .orElse(NONE);
    }

    @Override
    public String toString() {
        return "an entry of .netrc";
    }
}
