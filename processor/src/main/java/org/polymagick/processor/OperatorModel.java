package org.polymagick.processor;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** An {@code @Operator} record. */
record OperatorModel(Declaration declaration, String name, List<Parameter> parameters) {
    private static final String PACKAGE = "org.polymagick.internal.operator.";

    /** A {@code @Param} component. */
    record Parameter(Declaration declaration, TypeModel type, boolean required) {
        static Parameter of(RecordComponentElement component, Elements elements) {
            Declaration declaration = Declaration.of(component, PACKAGE + "Param", elements);
            boolean optional =
                    component.getAccessor().getReturnType().toString().contains("Nullable")
                            || !declaration.text("orElse").isEmpty();
            return new Parameter(declaration, TypeModel.of(component.asType(), component), !optional);
        }

        String javaName() {
            return declaration.simpleName();
        }

        String scriptName() {
            return javaName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
        }
    }

    static OperatorModel of(Declaration declaration) {
        if (declaration.element().getKind() != ElementKind.RECORD) {
            throw new BadDeclaration(declaration.element(), "an operator is a record");
        }
        List<Parameter> parameters = ((TypeElement) declaration.element())
                .getRecordComponents().stream()
                        .map(component -> Parameter.of(component, declaration.elements()))
                        .toList();
        String name = declaration.text("name");
        return new OperatorModel(declaration, name.isEmpty() ? declaration.simpleName() : name, parameters);
    }

    List<String> names() {
        return Stream.concat(Stream.of(name), declaration.texts("aliases").stream())
                .toList();
    }

    String family() {
        return declaration
                .elements()
                .getPackageOf(declaration.element())
                .getSimpleName()
                .toString();
    }

    /** The constant of the engine's {@code OperatorSpec.Kind}. */
    String kind() {
        return supertype(declaration.element().asType(), "Measure") != null
                ? "MEASURE"
                : supertype(declaration.element().asType(), "Producer") != null ? "PRODUCER" : "OPERATION";
    }

    /** What the camelCase method returns. */
    String resultType() {
        DeclaredType measure = supertype(declaration.element().asType(), "Measure");
        return measure == null
                ? "Magick"
                : TypeModel.nameOf(measure.getTypeArguments().get(0));
    }

    private static @Nullable DeclaredType supertype(TypeMirror type, String simpleName) {
        DeclaredType declared = (DeclaredType) type;
        TypeElement element = (TypeElement) declared.asElement();
        if (element.getQualifiedName().contentEquals(PACKAGE + simpleName)) {
            return declared;
        }
        return element.getInterfaces().stream()
                .map(parent -> supertype(parent, simpleName))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
