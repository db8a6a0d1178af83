package org.polymagick.internal.argv;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.text.Names;
import org.polymagick.value.MagickException;

/** The options that a tool takes: those of {@code convert}, and the tool's own, which win. Case is ignored. */
public final class Options {
    public static final Options COMMON = new Options(Map.of(), true)
            .with(List.of(ListOption.values()))
            .with(List.of(ControlOption.values()))
            .with(SettingOption.all())
            .with(List.of(PropertyOption.values()))
            .with(List.of(IrregularOperator.values()))
            .with(List.of(CallOption.CALL))
            .with(InertOption.all())
            .with(AbsentOption.all());

    /** All but the operators' own, which are looked up when they are used. */
    private final Map<String, Option> byWord;

    private final boolean hasOperators;

    private Options(Map<String, Option> byWord, boolean hasOperators) {
        this.byWord = byWord;
        this.hasOperators = hasOperators;
    }

    /** Those alone, for a tool that handles no images. */
    public static Options only(List<? extends Option> options) {
        return new Options(Map.of(), false).with(options);
    }

    /** These and more, which take the place of any with the same word. */
    public Options with(List<? extends Option> more) {
        Map<String, Option> all = new HashMap<>(byWord);
        for (Option option : more) {
            all.put(key(option.word()), option);
        }
        return new Options(all, hasOperators);
    }

    /** The option that the word is, or null. */
    public @Nullable Option find(String word) {
        String key = key(word);
        Option option = byWord.get(key);
        if (option != null || !hasOperators || !looksLikeOne(word)) {
            return word.isEmpty() ? null : option;
        }
        OperatorSpec operator = Catalog.operatorWithOption(key);
        return operator == null
                ? null
                : DeclaredOption.of(operator).stream()
                        .filter(each -> each.word().equals(key))
                        .findFirst()
                        .orElseThrow();
    }

    /** Every option, in order of the names, with each {@code +} form after its {@code -} form. */
    public List<Option> all() {
        Map<String, Option> all = new HashMap<>();
        for (OperatorSpec operator : hasOperators ? Catalog.operators() : List.<OperatorSpec>of()) {
            DeclaredOption.of(operator).forEach(option -> all.put(option.word(), option));
        }
        all.putAll(byWord);
        return all.values().stream()
                .filter(option -> option != ListOption.FILE)
                .sorted(Comparator.comparing((Option option) -> option.word().substring(1))
                        .thenComparing(Option::word, Comparator.reverseOrder()))
                .toList();
    }

    /** The error for a word that is not an option. */
    MagickException unknown(String word) {
        List<String> known = all().stream().map(Option::word).toList();
        String opposite = (word.startsWith("-") ? "+" : "-") + word.substring(1);
        // Names.suggestion ignores hyphens but not plus signs, so the sign is matched here.
        List<String> alike =
                known.stream().filter(each -> each.charAt(0) == word.charAt(0)).toList();
        String advice = find(opposite) != null
                ? "; did you mean '" + opposite + "'?"
                : Names.suggestion(word, alike, "; -help lists the options");
        return Fault.OPTION.error("unrecognized option '" + word + "'" + advice);
    }

    /** Whether the word has the form of an option, which {@code -} and {@code -[0]} have not. */
    static boolean looksLikeOne(String word) {
        return word.length() > 1
                && (word.charAt(0) == '-' || word.charAt(0) == '+')
                && (Character.isLetter(word.charAt(1)) || word.charAt(1) == '-');
    }

    /** Old manuals write {@code -sampling_factor} and {@code -Gaussian}, and habit writes {@code --help}. */
    private static String key(String word) {
        return (word.startsWith("--") ? word.substring(1) : word)
                .toLowerCase(Locale.ROOT)
                .replace('_', '-')
                .replace("respect-parenthesis", "respect-parentheses");
    }
}
