package org.polymagick.internal.catalog;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.job.Folders;
import org.polymagick.internal.job.Gate;
import org.polymagick.internal.job.Policy;
import org.polymagick.internal.job.Scope;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Keyword;

/** The attributes that set the policy. They have no defaults: what is not set stays as the process has it. */
public final class PolicyAttributes {
    /** A set of rules under one name. */
    public enum Preset implements Keyword {
        /** Every format, and the usual limits. */
        OPEN,
        /** Web formats and generated images alone, with closed gates and tighter limits. */
        UPLOADS;

        @Override
        public List<String> aliases() {
            return this == UPLOADS ? List.of("Upload", "Web") : List.of();
        }
    }

    /** Names of formats and of their groups, with commas between them. */
    public record FormatNames(Set<String> names) {
        public static FormatNames parse(String text) {
            Set<String> names = new TreeSet<>();
            for (String word : words(text)) {
                String capitals = word.toUpperCase(Locale.ROOT);
                boolean group = capitals.equals(Policy.ALL_FORMATS) || FormatSpec.GROUPS.contains(capitals);
                names.add(group ? capitals : Catalog.requireFormat(word).name());
            }
            return new FormatNames(names);
        }

        @Override
        public String toString() {
            return String.join(",", new TreeSet<>(names));
        }
    }

    /** Folders with commas between them, or {@code all} or {@code none}. */
    public record FolderNames(Folders folders) {
        public static FolderNames parse(String text) {
            if (text.equalsIgnoreCase("all")) {
                return new FolderNames(Folders.ALL);
            }
            // A name may hold a comma, so a folder that exists wins over the syntax.
            return new FolderNames(Folders.of(Scope.file(text).isDirectory() ? List.of(text) : words(text)));
        }

        @Override
        public String toString() {
            return folders.toString();
        }
    }

    /** Gates with commas between them, or {@code none}. */
    public record GateNames(Set<Gate> gates) {
        public static GateNames parse(String text) {
            Set<Gate> gates = EnumSet.noneOf(Gate.class);
            words(text)
                    .forEach(word -> gates.add(ValueTypes.keyword(Gate.values()).convert(word)));
            return new GateNames(gates);
        }

        @Override
        public String toString() {
            return gates.stream().sorted().map(gate -> Names.key(gate.name())).collect(Collectors.joining(","));
        }
    }

    /** A set of rules under one name; the other attributes of the policy, and the limits, refine it. */
    @Attribute("policy")
    public static final Key<Preset> PRESET = Key.setting(null);

    /** The only formats that may be read or written: their names, or the groups web, generated, delegates and all. */
    @Attribute("allowed-formats")
    public static final Key<FormatNames> ALLOWED = Key.setting(null);

    /** The formats, or groups of them, that may not be read or written. */
    @Attribute("denied-formats")
    public static final Key<FormatNames> DENIED = Key.setting(null);

    /** The only folders whose files may be read, or all or none. */
    @Attribute("read-folders")
    public static final Key<FolderNames> READABLE = Key.setting(null);

    /** The only folders in which files may be written, or all or none. */
    @Attribute("write-folders")
    public static final Key<FolderNames> WRITABLE = Key.setting(null);

    /** The names that may reach beyond plain files: any of pipe, url and indirect, or none. */
    @Attribute("allow")
    public static final Key<GateNames> GATES = Key.setting(null);

    private PolicyAttributes() {}

    private static List<String> words(String text) {
        return text.isBlank() || text.equalsIgnoreCase("none")
                ? List.of()
                : List.of(text.strip().split("\\s*,\\s*", -1));
    }

    /** That policy with what the settings say in its place. A preset leaves the folders as they are. */
    static Policy over(Policy outer, Attributes settings) {
        Preset preset = settings.find(PRESET);
        Set<Gate> gates = preset == Preset.UPLOADS ? Set.of() : outer.gates();
        Set<String> allowed = preset == null
                ? outer.allowedFormats()
                : preset == Preset.UPLOADS
                        ? Set.of(FormatSpec.WEB, FormatSpec.GENERATED)
                        : Policy.DEFAULT.allowedFormats();
        return new Policy(
                part(settings, GATES, GateNames::gates, gates),
                part(settings, ALLOWED, FormatNames::names, allowed),
                part(settings, DENIED, FormatNames::names, outer.deniedFormats()),
                part(settings, READABLE, FolderNames::folders, outer.readable()),
                part(settings, WRITABLE, FolderNames::folders, outer.writable()));
    }

    private static <T, R> R part(Attributes settings, Key<T> key, Function<T, R> content, R otherwise) {
        T given = settings.find(key);
        return given == null ? otherwise : content.apply(given);
    }

    /** The value that the key has in the policy, or null if it is not a part of one. */
    static @Nullable Object inForce(Key<?> key, Policy policy) {
        return Map.of(
                        GATES, new GateNames(policy.gates()),
                        ALLOWED, new FormatNames(policy.allowedFormats()),
                        DENIED, new FormatNames(policy.deniedFormats()),
                        READABLE, new FolderNames(policy.readable()),
                        WRITABLE, new FolderNames(policy.writable()))
                .get(key);
    }
}
