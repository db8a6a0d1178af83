package org.polymagick.internal.argv;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polymagick.internal.attribute.OriginAttributes;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.AttributeName;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Color;

/** What {@code -list} and {@code -version} print, in ImageMagick's layouts. */
final class Listings {
    private static final List<String> TABLES =
            List.of("Color", "Delegate", "Font", "Format", "List", "Magic", "Mime", "Module", "Policy", "Resource");

    private Listings() {}

    /** Programs look for "ImageMagick" and a number to choose their syntax, so the line names the version whose we take. */
    static String version() {
        return "Version: " + OriginAttributes.version() + ", with the options of ImageMagick 7.1.2 Q16\n"
                + "Features: Cipher Threads\n";
    }

    static String of(String name) {
        return switch (Names.key(name)) {
            case "list" -> lines(Stream.concat(TABLES.stream(), query("QueryOption").stream()));
            case "format", "coder", "module", "modules" -> formats(format -> true);
            case "delegate" -> formats(format -> format.has(Trait.DELEGATED));
            case "magic" ->
                lines(Catalog.formats().stream()
                        .flatMap(format ->
                                format.magic().stream().map(magic -> column(format.name(), 10) + printable(magic))));
            case "mime" ->
                lines(Catalog.formats().stream()
                        .filter(format -> !format.mime().isEmpty())
                        .map(format -> column(format.mime(), 32) + format.help()));
            case "color" -> lines(query("QueryColor").stream().map(color -> column(color, 22) + Color.parse(color)));
            case "font" -> lines(query("QueryFont").stream().map(font -> "  Font: " + font));
            case "resource" ->
                "Resource limits:\n" + lines(Stream.of(Limit.values()).map(Listings::limit)) + "  Thread: "
                        + Job.current().threads() + "\n";
            case "policy" ->
                lines(Stream.of("allow", "allowed-formats", "denied-formats", "read-folders", "write-folders")
                        .map(part -> part + ": " + AttributeName.of(part).valueIn(Attributes.NONE)));
            default -> lines(query("QueryOption", name).stream());
        };
    }

    private static String limit(Limit limit) {
        String name = limit.attribute().replace("-limit", "").replace('-', ' ');
        return "  " + Character.toUpperCase(name.charAt(0)) + name.substring(1) + ": "
                + limit.describe((double) Job.current().limits().of(limit));
    }

    private static String formats(Predicate<FormatSpec> wanted) {
        Map<String, String> rows = new TreeMap<>();
        for (FormatSpec format : Catalog.formats().stream().filter(wanted).toList()) {
            String mode = (format.isReadable() ? "r" : "-")
                    + (format.isWritable() ? "w" : "-")
                    + (format.has(Trait.FRAMES) ? "+" : "-");
            for (String name : format.names()) {
                rows.put(
                        name,
                        " ".repeat(Math.max(0, 9 - name.length())) + name + (format.isEncoding() ? "* " : "  ")
                                + column(format.name(), 10) + mode + "   " + format.help());
            }
        }
        return "   Format  Module    Mode  Description\n" + "-".repeat(79) + "\n" + lines(rows.values().stream())
                + "\n* native blob support\nr read support\nw write support\n+ support for multiple images\n";
    }

    private static List<String> query(String operator, Object... arguments) {
        Object bound = Objects.requireNonNull(Catalog.operator(operator)).bind(Arguments.of(arguments));
        return ValueTypes.TEXTS.convert(Objects.requireNonNull(((Measure<?>) bound).measure(List.of())));
    }

    private static String printable(String bytes) {
        return bytes.chars()
                .mapToObj(c -> c > ' ' && c < 127
                        ? Character.toString(c)
                        : "\\x" + HexFormat.of().toHexDigits((byte) c))
                .collect(Collectors.joining());
    }

    private static String column(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }

    private static String lines(Stream<String> lines) {
        return lines.map(line -> line + "\n").collect(Collectors.joining());
    }
}
