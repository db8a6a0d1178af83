package org.polymagick.internal.kernel.font;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built-in font and those in some folders, by name and by family. */
final class FontIndex {
    private final Map<String, FontEntry> listed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, FontEntry> byName = new HashMap<>();
    private final Map<String, List<FontEntry>> byFamily = new HashMap<>();

    FontIndex(List<String> folders) {
        add(FontEntry.BUILT_IN);
        FontFiles.scan(folders).forEach(this::add);
    }

    private void add(FontEntry entry) {
        listed.putIfAbsent(entry.name(), entry);
        for (String name : List.of(entry.name(), entry.postScriptName(), entry.family() + entry.variant())) {
            byName.putIfAbsent(FontNames.key(name), entry);
        }
        Stream.of(FontNames.key(entry.family()), FontNames.wholeFamilyKey(entry.family()))
                .distinct()
                .forEach(key -> byFamily.computeIfAbsent(key, absent -> new ArrayList<>())
                        .add(entry));
    }

    /** In the order of their names. */
    List<FontEntry> all() {
        return List.copyOf(listed.values());
    }

    /** The font with that name, the plain member of that family, or what stands in for that standard name. */
    @Nullable
    FontEntry named(String name) {
        FontEntry entry = byName.get(FontNames.key(name));
        entry = entry != null ? entry : nearest(List.of(name), FontRequest.like(FontEntry.BUILT_IN));
        FontNames.Standard standard = entry != null ? null : FontNames.standard(name);
        return standard == null ? entry : nearest(standard.families(), standard.member());
    }

    /** The nearest member of the first family that has a fitting one, or else of the first that is there. */
    @Nullable
    FontEntry nearest(List<String> families, FontRequest wanted) {
        List<FontEntry> nearest = families.stream()
                .flatMap(family -> byFamily.getOrDefault(FontNames.key(family), List.of()).stream()
                        .min(Comparator.comparingInt(wanted::distance))
                        .stream())
                .toList();
        return nearest.stream()
                .filter(entry -> wanted.shortfall(entry).isEmpty())
                .findFirst()
                .orElse(nearest.isEmpty() ? null : nearest.get(0));
    }
}
