package org.polymagick.value;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The table of colour names, which is loaded when a name is first needed. */
final class ColorNames {
    private static final Map<String, Integer> BY_NAME = new HashMap<>();
    private static final Map<Integer, String> BY_VALUE = new LinkedHashMap<>();

    static {
        try (InputStream table = Objects.requireNonNull(ColorNames.class.getResourceAsStream("color-names.txt"))) {
            for (String line : new String(table.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList()) {
                if (!line.startsWith("#")) {
                    int gap = line.indexOf(' ');
                    int rgb = Integer.parseInt(line.substring(gap + 1), 16);
                    BY_NAME.put(line.substring(0, gap).toLowerCase(Locale.ROOT), rgb);
                    BY_VALUE.putIfAbsent(rgb, line.substring(0, gap));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ColorNames() {}

    /** The value as {@code 0xRRGGBB} of a name in lower case. */
    static @Nullable Integer valueOf(String name) {
        String key = name.replace(" ", "");
        return BY_NAME.get(BY_NAME.containsKey(key) ? key : key.replace("grey", "gray"));
    }

    static @Nullable String nameOf(int rgb) {
        return BY_VALUE.get(rgb);
    }

    static List<String> all() {
        return BY_NAME.keySet().stream().sorted().toList();
    }
}
