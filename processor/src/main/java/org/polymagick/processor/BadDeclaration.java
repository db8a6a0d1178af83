package org.polymagick.processor;

import javax.lang.model.element.Element;

/** A mistake in a declaration, which the compiler reports at its element. */
final class BadDeclaration extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Element element;

    BadDeclaration(Element element, String message) {
        super(message);
        this.element = element;
    }

    Element element() {
        return element;
    }
}
