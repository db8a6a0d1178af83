package org.polymagick.docs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polymagick.internal.argv.Option;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.call.Method;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.Escapes;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.tool.Tool;
import org.polymagick.internal.tool.Tools;

/** A page for each family of operators, one each for the attributes, the formats and the options, and an index. */
final class ReferencePages {
    private ReferencePages() {}

    static Map<String, String> all() {
        Map<String, List<OperatorSpec>> families = Catalog.operators().stream()
                .collect(Collectors.groupingBy(OperatorSpec::family, TreeMap::new, Collectors.toList()));
        Map<String, String> pages = new TreeMap<>();
        StringBuilder index = heading("Reference")
                .append("In the examples, `image` and the other variables are `Magick` objects.\n\n")
                .append("| family | operators |\n| --- | --- |\n");
        families.forEach((family, operators) -> {
            StringBuilder page =
                    heading("Operators: " + family).append("The first parameter of each may be positional.\n");
            operators.forEach(operator -> describe(operator, page));
            pages.put(family, page.toString());
            index.append(row(
                    "[" + family + "](" + family + ".md)",
                    operators.stream().map(OperatorSpec::name).collect(Collectors.joining(", "))));
        });
        index.append(
                "\nThe [attributes](attributes.md) are for `Set` and `Get`, and the [formats](formats.md) for `Read` and `Write`. The tools have their [options](options.md).\n\n## Other methods\n\n| method | does |\n| --- | --- |\n");
        Arrays.stream(Method.values())
                .forEach(method -> index.append(
                        row("`" + method.title() + "(" + method.parameters() + ")`", text(method.help()))));
        pages.put("README", index.toString());
        pages.put("attributes", attributes());
        pages.put("formats", formats());
        pages.put("options", options());
        return pages;
    }

    private static void describe(OperatorSpec operator, StringBuilder page) {
        page.append("\n## ")
                .append(String.join(", ", operator.names()))
                .append("\n\n")
                .append(text(operator.help()));
        page.append("\n\n```groovy\nimage.")
                .append(operator.name())
                .append('(')
                .append(operator.example())
                .append(")\n```\n");
        if (!operator.parameters().isEmpty()) {
            page.append("\n| parameter | meaning |\n| --- | --- |\n");
            operator.parameters()
                    .forEach(parameter -> page.append(row("`" + parameter.name() + "`", text(parameter.summary()))));
        }
    }

    private static String attributes() {
        StringBuilder page = heading("Attributes").append("| attribute | meaning |\n| --- | --- |\n");
        Catalog.attributes()
                .forEach(attribute -> page.append(row("`" + attribute.name() + "`", text(attribute.summary()))));
        page.append(
                "\n## Format strings\n\n`%[name]` is any attribute, `%%` a percent sign and `\\n` a new line.\n\n| escape | short for |\n| --- | --- |\n");
        for (char letter = '!'; letter <= '~'; letter++) {
            page.append(
                    Escapes.meaning(letter) == null
                            ? ""
                            : row("`%" + letter + "`", "`" + Escapes.meaning(letter) + "`"));
        }
        return page.toString();
    }

    private static String formats() {
        StringBuilder page = heading("Formats")
                .append(
                        "Each name works as a prefix and as an extension. [Files](../files.md) says what happens to what a format")
                .append(" does not hold.\n\n| names | is | read | written | holds | media type |\n")
                .append("| --- | --- | --- | --- | --- | --- |\n");
        for (FormatSpec format : Catalog.formats()) {
            String yes = format.has(Trait.DELEGATED) ? "by a delegate" : "yes";
            page.append(row(
                    String.join(", ", format.names()),
                    text(format.help()),
                    format.isReadable() ? yes : "",
                    format.isWritable() ? yes : "",
                    Stream.of(Trait.FRAMES, Trait.ALPHA, Trait.CMYK, Trait.ICC, Trait.ORIENTATION)
                            .filter(trait -> format.isWritable() && format.has(trait))
                            .map(trait -> trait.name().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(", ")),
                    format.mime()));
        }
        return page.toString();
    }

    private static String options() {
        StringBuilder page = heading("Options")
                .append("Every tool takes these, unless it has one of its own with the same name.")
                .append(" [The command line](../command-line.md) says how they combine.\n");
        List<Option> common = Options.COMMON.all();
        table(common, page);
        for (String name : Tools.NAMES) {
            Tool tool = Objects.requireNonNull(Tools.named(name));
            page.append("\n## " + name + "\n\n`" + name + " " + tool.synopsis() + "`\n\n" + text(tool.help()) + "\n");
            table(
                    tool.options().all().stream()
                            .filter(option -> !common.contains(option))
                            .toList(),
                    page);
        }
        return page.toString();
    }

    private static void table(List<Option> options, StringBuilder page) {
        page.append(options.isEmpty() ? "" : "\n| option | does |\n| --- | --- |\n");
        options.forEach(option -> page.append(row("`" + option.usage() + "`", text(option.help()))));
    }

    private static StringBuilder heading(String title) {
        return new StringBuilder("<!-- " + GeneratedFiles.NOTICE + " -->\n\n# " + title + "\n\n");
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String text(String plain) {
        return plain.replaceAll("[|*<\\\\]", "\\\\$0");
    }
}
