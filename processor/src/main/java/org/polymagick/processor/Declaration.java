package org.polymagick.processor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;

/** An element with the values of one of its annotations, defaults included. */
record Declaration(Element element, Map<String, Object> values, Elements elements) {
    static Declaration of(Element element, String annotation, Elements elements) {
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            if (mirror.getAnnotationType().toString().equals(annotation)) {
                Map<String, Object> values = new HashMap<>();
                elements.getElementValuesWithDefaults(mirror)
                        .forEach(
                                (name, value) -> values.put(name.getSimpleName().toString(), value.getValue()));
                return new Declaration(element, values, elements);
            }
        }
        throw new BadDeclaration(element, "needs @" + annotation);
    }

    String simpleName() {
        return element.getSimpleName().toString();
    }

    String text(String name) {
        return String.valueOf(values.get(name));
    }

    List<String> texts(String name) {
        return ((List<?>) values.getOrDefault(name, List.of()))
                .stream()
                        .map(item -> ((AnnotationValue) item).getValue().toString())
                        .toList();
    }

    /** The first paragraph of the Javadoc, as plain text on one line. */
    String help() {
        String comment = elements.getDocComment(element);
        if (comment == null) {
            throw new BadDeclaration(element, "needs a Javadoc comment, which is its help");
        }
        return comment.strip()
                .split("\\n\\s*(\\n|<p>|@)", 2)[0]
                .replaceAll("\\s+", " ")
                .replaceAll("\\{@(?:code|link|literal) #?((?:[^{}]|\\{[^{}]*})*)}", "$1")
                .replaceAll("</?(em|b|i)>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }
}
