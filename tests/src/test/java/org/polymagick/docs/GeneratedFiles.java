package org.polymagick.docs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.polymagick.internal.call.Dispatcher;

/** Every file that is written from the catalogue, by its path from the project's root. */
public final class GeneratedFiles {
    static final String NOTICE = "Written from the declarations by `mvn verify -Dregenerate`. Do not edit.";

    private GeneratedFiles() {}

    public static Map<String, String> all() {
        Map<String, String> files = new TreeMap<>();
        ReferencePages.all().forEach((name, page) -> files.put("docs/reference/" + name + ".md", page));
        files.put("bindings-js/src/main/resources/org/polymagick/js/polymagick.d.ts", TypeScript.declarations());
        files.put("bindings-groovy/src/main/resources/polymagick.gdsl", GroovyDsl.declarations());
        return files;
    }

    /** Each name of the operator in both styles. */
    static List<String> spellings(String name) {
        return List.of(name, Dispatcher.camelCase(name));
    }

    static String camelCase(String name) {
        return Pattern.compile("-(.)")
                .matcher(name)
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }
}
