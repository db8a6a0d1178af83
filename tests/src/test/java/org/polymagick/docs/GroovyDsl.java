package org.polymagick.docs;

import java.util.stream.Collectors;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.OperatorSpec;

/** The named-argument forms of the operators, as GroovyDSL for IntelliJ IDEA. It finds the typed ones in the class. */
final class GroovyDsl {
    private GroovyDsl() {}

    static String declarations() {
        StringBuilder out = new StringBuilder(
                "// " + GeneratedFiles.NOTICE + "\n\ncontributor(context(ctype: 'org.polymagick.Magick')) {\n");
        for (OperatorSpec operator : Catalog.operators()) {
            String parameters = operator.parameters().stream()
                    .map(each -> "\n        parameter(name: " + quoted(GeneratedFiles.camelCase(each.name()))
                            + ", type: 'java.lang.Object', doc: " + quoted(each.help()) + "),")
                    .collect(Collectors.joining());
            String status =
                    operator.kind() == OperatorSpec.Kind.OPERATION ? "org.polymagick.value.Status" : "java.lang.Object";
            String result = operator.resultType().equals("Magick") ? "org.polymagick.Magick" : operator.resultType();
            String names = operator.names().stream()
                    .map(GeneratedFiles::spellings)
                    .map(both ->
                            both.get(0) + ": " + quoted(status) + ", " + quoted(both.get(1)) + ": " + quoted(result))
                    .collect(Collectors.joining(", "));
            out.append("    declare(delegate, [")
                    .append(names)
                    .append("], ")
                    .append(quoted(operator.help()))
                    .append(", [")
                    .append(parameters)
                    .append("])\n");
        }
        return out.append("""
                }

                contributor(context(scope: scriptScope())) {
                    property(name: 'input', type: 'java.nio.file.Path', doc: 'In a batch, the file to read.')
                    property(name: 'output', type: 'java.nio.file.Path', doc: 'In a batch, the file to write.')
                }

                static void declare(target, Map<String, String> results, String doc, List named) {
                    results.each { name, type -> target.method(name: name, type: type, doc: doc, params: named ? [options: named] : [:]) }
                }
                """).toString();
    }

    private static String quoted(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }
}
