package org.polymagick.internal.codec.svg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An element of the drawing, without a namespace. */
final class Element {
    final Map<String, String> attributes = new LinkedHashMap<>();

    /** Elements and texts, in order. */
    final List<Object> content = new ArrayList<>();

    String tag;

    Element(String tag) {
        this.tag = tag;
    }

    /** The value, or the empty text. */
    String attribute(String name) {
        return attributes.getOrDefault(name, "").strip();
    }

    List<Element> children() {
        return content.stream()
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    /** The text that stands directly in it. */
    String text() {
        return content.stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .collect(Collectors.joining());
    }

    /** Visits this element, and then each that it holds afterwards. */
    void forEach(Consumer<Element> visitor) {
        visitor.accept(this);
        children().forEach(child -> child.forEach(visitor));
    }

    void writeTo(XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement(tag);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            xml.writeAttribute(attribute.getKey(), attribute.getValue());
        }
        for (Object part : content) {
            if (part instanceof Element child) {
                child.writeTo(xml);
            } else {
                xml.writeCharacters(part.toString());
            }
        }
        xml.writeEndElement();
    }
}
