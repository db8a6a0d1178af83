package org.polymagick.docs;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polymagick.internal.call.Method;
import org.polymagick.internal.catalog.AttributeSpec;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.catalog.ParameterSpec;
import org.polymagick.internal.catalog.ValueType;
import org.polymagick.internal.catalog.ValueTypes;

/** The declarations that {@code tsc} and editors check scripts against. */
final class TypeScript {
    private static final String FIXED = """
            /** The empty string on success, else `Exception 435: …`. */
            type Status = string;
            /** Keywords ignore case, so other spellings are accepted too. */
            type Keyword<T extends string> = T | (string & {});
            type Samples = Uint8Array | Uint16Array | Uint32Array | Float32Array | Float64Array;
            type Source = string | Uint8Array | Uint8Array[] | Attributes | object;
            /** Rows of grey levels, or of red, green and blue, from 0 to 1. */
            type Matrix = (number[] | Float32Array | Float64Array)[] | (number[] | Float32Array | Float64Array)[][];
            interface FormatFacts {
              name: string;
              aliases?: string[];
              description?: string;
              mime?: string;
              magic?: string | Uint8Array | (string | Uint8Array)[];
              holds?: Keyword<'alpha' | 'cmyk' | 'icc' | 'orientation' | 'frames'>[];
            }

            declare const args: string[];
            /** In a batch, the file to read. */
            declare const input: BatchPath;
            /** In a batch, the file to write. Files that are written beside it are outputs too. */
            declare const output: BatchPath;
            /** A java.nio.file.Path, which is never taken for file-name syntax. */
            interface BatchPath {
              getFileName(): BatchPath;
              resolveSibling(name: string): BatchPath;
              toString(): string;
            }
            declare const console: Record<'log' | 'info' | 'warn' | 'error', (...values: unknown[]) => void>;
            declare const Java: { type(name: string): any };

            declare class Magick {
              constructor(attributes?: Attributes);
              static open(...sources: Source[]): Magick;
              /** Protects a stranger's text or file name from file-name syntax and from % escapes. */
              static literal(text: string): string;
              /** Runs a command-line tool in this process. It throws on an error. */
              static command(...toolAndWords: (string | number | (string | number)[])[]): Status;
              /** Applies command-line options to a matrix, and gives a new one of the same kind. */
              static mogrify<M extends Matrix>(matrix: M, argv: (string | number)[]): M;
              /** The same for indexes from 1 and their colormap. Typed rows of integers come back as Uint32Array. */
              static mogrify<R extends number[] | Samples, C extends Matrix>(
                index: R[],
                colormap: C,
                argv: (string | number)[],
              ): [(R extends Uint8Array | Uint16Array ? Uint32Array : R)[], C];
              /** Sets limits and the policy for the whole process. */
              static configure(attributes: Attributes): void;
              /** Lets names reach beyond plain files, in the whole process. */
              static allow(...kinds: Keyword<'pipe' | 'url' | 'indirect'>[]): void;
              /** Adds a format for the whole process, or replaces one. */
              static registerFormat(
                facts: FormatFacts,
                reader: ((file: Uint8Array) => Magick) | null,
                writer?: ((images: Magick) => Uint8Array) | null,
              ): void;
              /** Takes a format away, and returns whether there was one of that name. */
              static unregisterFormat(name: string): boolean;
              readonly length: number;
              [index: number]: Magick;
              [Symbol.iterator](): Iterator<Magick>;
              /** How the last call ended. */
              status(): Status;
            """;

    private TypeScript() {}

    static String declarations() {
        StringBuilder out = new StringBuilder("// " + GeneratedFiles.NOTICE + "\n\n").append(FIXED);
        for (Method method : Method.values()) {
            for (String name : Character.isUpperCase(method.title().charAt(0))
                    ? GeneratedFiles.spellings(method.title())
                    : List.of(method.title())) {
                out.append(comment(method.help()))
                        .append("  ")
                        .append(name)
                        .append(signature(method, name))
                        .append(";\n");
            }
        }
        Catalog.operators().forEach(operator -> methods(operator, out));
        out.append("}\n");
        Catalog.operators().stream()
                .filter(operator -> !operator.parameters().isEmpty())
                .forEach(operator -> options(operator, out));
        out.append("\ninterface Attributes {\n  /** Whether PascalCase methods throw too. */\n  strict?: boolean;\n");
        out.append("  [property: `${string}:${string}` | `${string}[${string}]`]: unknown;\n");
        for (AttributeSpec<?> attribute : Catalog.attributes()) {
            if (attribute.type() != null && !attribute.name().matches(".*[:\\]]")) {
                fields(attribute.names(), attribute.help(), type(attribute.type()) + " | null", out);
            }
        }
        return out.append("}\n").toString();
    }

    private static String signature(Method method, String name) {
        String done = Character.isUpperCase(name.charAt(0)) ? "Status" : "this";
        String orStatus = done.equals("Status") ? " | Status" : "";
        return switch (method) {
            case READ, BLOB_TO_IMAGE -> "(...sources: Source[]): " + done;
            case WRITE -> "(target?: string | object, attributes?: Attributes): " + done;
            case PING -> "(...sources: Source[]): (number | string)[]" + orStatus;
            case IMAGE_TO_BLOB -> "(formatOrAttributes?: string | Attributes): Uint8Array[]" + orStatus;
            case DISPLAY, ANIMATE -> "(attributes?: Attributes & { title?: string }): " + done;
            case REMOTE -> "(...files: string[]): " + done;
            case SET -> "(attributes: Attributes): " + done;
            case GET -> "(...names: string[]): any";
            case MOGRIFY -> "(operator: string, ...parameters: unknown[]): any";
            case MOGRIFY_REGION -> "(region: string, operator: string, ...parameters: unknown[]): any";
            case SIZE -> "(): number";
            case AT -> "(index: number): Magick";
            case PUT -> "(index: number, images: Magick | null): this";
            case PUSH, UNSHIFT -> "(...images: Magick[]): this";
            case POP, SHIFT -> "(): Magick | null";
            case SPLICE_FRAMES -> "(start: number, count?: number, ...images: Magick[]): Magick";
            case REVERSE, CLEAR, CLOSE -> "(): this";
        };
    }

    private static void methods(OperatorSpec operator, StringBuilder out) {
        String parameters = "";
        if (!operator.parameters().isEmpty()) {
            ParameterSpec first = operator.parameters().get(0);
            String options = operator.name() + "Options";
            String name = GeneratedFiles.camelCase(first.name()).replaceAll("^function$", "kind");
            parameters = first.type().equals(ValueTypes.TEXTS)
                    ? "..." + name + ": string[]"
                    : name + "?: " + type(first.type()) + " | " + options + ", options?: " + options;
        }
        for (String alias : operator.names()) {
            for (String name : GeneratedFiles.spellings(alias)) {
                boolean chains = Character.isLowerCase(name.charAt(0));
                String result = operator.kind() == OperatorSpec.Kind.OPERATION
                        ? (chains ? "this" : "Status")
                        : result(operator.resultType()) + (chains ? "" : " | Status");
                out.append(chains ? comment(operator.help()) : "")
                        .append("  ")
                        .append(name)
                        .append('(')
                        .append(parameters)
                        .append("): ")
                        .append(result)
                        .append(";\n");
            }
        }
    }

    private static void options(OperatorSpec operator, StringBuilder out) {
        out.append("\ninterface ").append(operator.name()).append("Options {\n");
        operator.parameters()
                .forEach(parameter -> fields(parameter.names(), parameter.help(), type(parameter.type()), out));
        out.append("}\n");
    }

    private static void fields(List<String> names, String help, String type, StringBuilder out) {
        out.append(comment(help));
        names.stream()
                .flatMap(name -> Stream.of(GeneratedFiles.camelCase(name), name))
                .distinct()
                .forEach(name -> out.append("  ")
                        .append(name.matches("\\p{Alpha}\\w*") ? name : "'" + name + "'")
                        .append("?: ")
                        .append(type)
                        .append(";\n"));
    }

    private static String type(ValueType<?> type) {
        return switch (type.name()) {
            case "number", "integer" -> "number";
            case "boolean" -> "boolean";
            case "text" -> "string";
            case "texts" -> "string | (string | number)[]";
            case "image" -> "Magick";
            case "samples" -> "number[] | Samples";
            case "function" -> "((y: number, samples: Float32Array) => unknown)";
            case "keyword" -> type.choices().stream().collect(Collectors.joining("' | '", "Keyword<'", "'>"));
            default -> "string | number | number[]" + (type.name().matches(".*(bytes|file|blob).*") ? " | object" : "");
        };
    }

    private static String result(String java) {
        String plain = java.replaceAll("java\\.(lang|util)\\.", "");
        if (plain.startsWith("List<")) {
            return result(plain.substring("List<".length(), plain.length() - 1)) + "[]";
        }
        return switch (plain) {
            case "Magick" -> plain;
            case "String" -> "string";
            case "Boolean" -> "boolean";
            case "Number", "Integer", "Long", "Double" -> "number";
            case "Iterable<float[]>" -> "Iterable<Float32Array>";
            default -> "any";
        };
    }

    private static String comment(String text) {
        return "  /** " + text.replace("*/", "* /") + " */\n";
    }
}
