package org.polymagick.processor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** The members that share one {@code @Attribute} name: a key, a getter and a setter, each of which may be absent. */
final class AttributeModel {
    private final Set<String> names = new LinkedHashSet<>();
    private @Nullable Declaration key;
    private @Nullable Declaration getter;
    private @Nullable Declaration setter;

    private AttributeModel() {}

    static List<AttributeModel> of(List<Declaration> members) {
        Map<String, AttributeModel> byName = new TreeMap<>();
        for (Declaration member : members) {
            byName.computeIfAbsent(member.texts("value").get(0), name -> new AttributeModel())
                    .add(member);
        }
        return List.copyOf(byName.values());
    }

    private void add(Declaration member) {
        names.addAll(member.texts("value"));
        if (!(member.element() instanceof ExecutableElement method)) {
            key = only(key, member);
        } else if (method.getParameters().size() > (takesArgument() ? 1 : 0) + (subject(member) == null ? 0 : 1)) {
            setter = only(setter, member);
        } else {
            getter = only(getter, member);
        }
    }

    private Declaration only(@Nullable Declaration earlier, Declaration member) {
        if (earlier != null) {
            throw new BadDeclaration(
                    member.element(), "attribute " + names + " is already declared at " + path(earlier));
        }
        return member;
    }

    List<String> names() {
        return List.copyOf(names);
    }

    private boolean takesArgument() {
        return names().get(0).endsWith("[]") || names().get(0).endsWith(":");
    }

    /** An expression for the engine's {@code AttributeSpec}. */
    String source() {
        Declaration documented = Stream.of(key, getter, setter)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        TypeModel type = settableType();
        boolean global = getter != null && subject(getter) == null;
        return Literals.fill(
                "new AttributeSpec<%s>(%s, %s, %s, %s, %s, %s, %s)",
                type == null ? "Object" : type.boxed(),
                Literals.of(names()),
                Literals.of(documented.help()),
                global,
                type == null ? null : type.valueType(),
                key == null ? null : path(key),
                getter == null ? null : "(frame, argument) -> " + call(getter, null),
                setter == null
                        ? null
                        : Literals.fill(
                                "(frame, argument, value) -> " + (global ? "{ %s; return frame.image(); }" : "%s"),
                                call(setter, "value")));
    }

    private String call(Declaration method, @Nullable String value) {
        String argument =
                !takesArgument() ? null : names().get(0).endsWith(":") ? "argument" : "AttributeSpec.indexes(argument)";
        return path(method)
                + Stream.of(subject(method), argument, value)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    private @Nullable TypeModel settableType() {
        if (setter != null) {
            List<? extends VariableElement> parameters = ((ExecutableElement) setter.element()).getParameters();
            return TypeModel.of(parameters.get(parameters.size() - 1).asType(), setter.element());
        }
        return key == null
                ? null
                : TypeModel.of(
                        ((DeclaredType) key.element().asType())
                                .getTypeArguments()
                                .get(0),
                        key.element());
    }

    /** The expression for a method's first parameter, or null if it takes no image. */
    private static @Nullable String subject(Declaration method) {
        List<? extends VariableElement> parameters = ((ExecutableElement) method.element()).getParameters();
        String first =
                parameters.isEmpty() ? "" : TypeModel.nameOf(parameters.get(0).asType());
        return first.endsWith(".ListedImage") ? "frame" : first.endsWith(".Image") ? "frame.image()" : null;
    }

    private static String path(Declaration member) {
        return member.element().getEnclosingElement() + "." + member.simpleName();
    }
}
