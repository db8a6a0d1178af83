package org.polymagick.processor;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * What the generated code needs to know about the type of a parameter or an attribute.
 *
 * @param boxed the type's name, with a primitive boxed
 * @param valueType an expression for the engine's {@code ValueType} that converts to it
 * @param accepted the types that the typed Java methods take for it
 */
record TypeModel(String boxed, String valueType, List<String> accepted) {
    private static final String IMAGE = "org.polymagick.internal.image.Image";

    static TypeModel of(TypeMirror type, Element owner) {
        String name = nameOf(type);
        return switch (name) {
            case "int", "java.lang.Integer" -> plain("Integer", "INTEGER", "int");
            case "long", "java.lang.Long" -> plain("Long", "LONG", "long");
            case "double", "java.lang.Double" -> plain("Double", "NUMBER", "double");
            case "boolean", "java.lang.Boolean" -> plain("Boolean", "BOOLEAN", "boolean");
            case "java.lang.String" -> plain("String", "TEXT", "String");
            case "double[]" -> plain(name, "NUMBERS", name);
            case "byte[]" -> plain(name, "BYTES", name);
            case "java.util.List<java.lang.String>" -> plain(name, "TEXTS", "String...");
            case IMAGE -> plain(name, "IMAGE", "Magick");
            case "java.util.List<" + IMAGE + ">" -> plain(name, "IMAGES", "Magick");
            case "org.polymagick.internal.image.Template" -> plain(name, "TEMPLATE", "String");
            case "org.polymagick.internal.image.Blob" ->
                new TypeModel(name, "ValueTypes.BLOB", List.of("String", "byte[]", "java.nio.file.Path"));
            case "org.polymagick.internal.image.TextSink" ->
                new TypeModel(name, "ValueTypes.SINK", List.of("String", "java.nio.file.Path", "Appendable"));
            case "org.polymagick.value.RowConsumer" -> plain(name, "ROW_CONSUMER", name);
            case "org.polymagick.internal.kernel.exchange.SampleArray" -> plain(name, "SAMPLES", "Object");
            default -> declared(type, name, owner);
        };
    }

    private static TypeModel plain(String boxed, String constant, String accepted) {
        return new TypeModel(boxed, "ValueTypes." + constant, List.of(accepted));
    }

    private static TypeModel declared(TypeMirror type, String name, Element owner) {
        if (type instanceof DeclaredType declared) {
            Element element = declared.asElement();
            List<String> accepted =
                    name.startsWith("org.polymagick.value.") ? List.of(name, "String") : List.of("String");
            if (ElementFilter.methodsIn(element.getEnclosedElements()).stream()
                    .anyMatch(method -> method.getSimpleName().contentEquals("parse")
                            && method.getModifiers().contains(Modifier.STATIC))) {
                return new TypeModel(name, Literals.fill("ValueTypes.parsed(%1$s.class, %1$s::parse)", name), accepted);
            }
            if (element.getKind() == ElementKind.ENUM) {
                return new TypeModel(name, "ValueTypes.keyword(" + name + ".values())", accepted);
            }
        }
        throw new BadDeclaration(owner, "scripts cannot give a " + name + ": it needs a static parse(String)");
    }

    /** The type as source, without its annotations. */
    static String nameOf(TypeMirror type) {
        return type.toString().replaceAll("@[\\w.]+|\\s", "");
    }
}
