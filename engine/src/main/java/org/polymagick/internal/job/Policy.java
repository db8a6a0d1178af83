package org.polymagick.internal.job;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a call may reach. Formats are named in capitals, one by one or by their group.
 *
 * @param allowedFormats the only formats that may be used; {@link #ALL_FORMATS} stands for every one
 * @param deniedFormats those that may not, whatever is allowed
 */
public record Policy(
        Set<Gate> gates, Set<String> allowedFormats, Set<String> deniedFormats, Folders readable, Folders writable) {
    public static final String ALL_FORMATS = "ALL";
    public static final Policy DEFAULT = new Policy(Set.of(), Set.of(ALL_FORMATS), Set.of(), Folders.ALL, Folders.ALL);

    public boolean allows(Gate gate) {
        return gates.contains(gate);
    }

    /** Refuses a name that needs a closed gate; {@code kind} says what it names, such as "a command". */
    public void check(Gate gate, String name, String kind) {
        if (!allows(gate)) {
            String word = gate.keyword().toLowerCase(Locale.ROOT);
            throw Fault.POLICY.error("'" + name + "' names " + kind + ", which is not allowed without Magick.allow('"
                    + word + "') or -allow " + word + "; if it is a file's name, pass it through Magick.literal");
        }
    }

    /** Refuses a format that goes by those names, its own first and its groups' among them. */
    public void checkFormat(List<String> names) {
        if (!Collections.disjoint(deniedFormats, names)) {
            throw Fault.POLICY.error("the policy's denied-formats forbid " + names.get(0));
        } else if (!allowedFormats.contains(ALL_FORMATS) && Collections.disjoint(allowedFormats, names)) {
            throw Fault.POLICY.error(names.get(0) + " is not among the policy's allowed-formats, which are "
                    + String.join(", ", new TreeSet<>(allowedFormats)));
        }
    }

    /** Where the file lies, if it may be read. */
    public Path forReading(Path file) {
        return inside(readable, file, "read-folders");
    }

    /** Where the file lies, if it may be written. */
    public Path forWriting(Path file) {
        return inside(writable, file, "write-folders");
    }

    private static Path inside(Folders folders, Path file, String attribute) {
        if (!folders.hold(file)) {
            throw Fault.POLICY.error("'" + file + "' lies outside the policy's " + attribute);
        }
        return Scope.resolve(file);
    }
}
