package org.polymagick.internal.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The formats that a program has added or taken away while it runs. Immutable, and the latest comes first. */
record Registrations(List<FormatSpec> added, Set<String> hidden) {
    static final Registrations NONE = new Registrations(List.of(), Set.of());

    /** These with the format in place of any of the same name. */
    Registrations with(FormatSpec format) {
        List<FormatSpec> all = new ArrayList<>(List.of(format));
        added.stream().filter(other -> !other.name().equals(format.name())).forEach(all::add);
        return new Registrations(List.copyOf(all), hidden);
    }

    /** These without the format. Taking away an added one brings back the installed one that it stood in for. */
    Registrations without(FormatSpec format) {
        if (added.contains(format)) {
            return new Registrations(
                    added.stream().filter(other -> !other.equals(format)).toList(), hidden);
        }
        Set<String> all = new HashSet<>(hidden);
        all.add(format.name());
        return new Registrations(added, Set.copyOf(all));
    }

    /** Whether an installed format is still in use. */
    boolean shows(FormatSpec installed) {
        for (FormatSpec format : added) {
            if (format.name().equals(installed.name())) {
                return false;
            }
        }
        return !hidden.contains(installed.name());
    }
}
