package org.polymagick.internal.operator.color;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Level;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The numbers of an ASC CDL {@code ColorCorrection} element. Any that is absent changes nothing. */
final class ColorCorrection {
    private final double[] slope;
    private final double[] offset;
    private final double[] power;
    private final double saturation;

    private ColorCorrection(Element element) {
        slope = numbers(element, "Slope", 1, 1, 1);
        offset = numbers(element, "Offset", 0, 0, 0);
        power = numbers(element, "Power", 1, 1, 1);
        saturation = numbers(element, "Saturation", 1)[0];
    }

    /** The first correction in a {@code .cc}, {@code .ccc} or {@code .cdl} document. */
    static ColorCorrection read(String xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            // With no document type there are no entities, so the text cannot name a file or a URL.
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            Node first = builder.parse(new InputSource(
                            new StringReader(xml.replace("\uFEFF", "").strip())))
                    .getElementsByTagNameNS("*", "ColorCorrection")
                    .item(0);
            if (first instanceof Element element) {
                return new ColorCorrection(element);
            }
            throw new IllegalArgumentException("the XML holds no ColorCorrection element");
        } catch (SAXParseException e) {
            throw new IllegalArgumentException(
                    "the colour correction is not XML, at line " + e.getLineNumber() + ", column " + e.getColumnNumber()
                            + ": " + e.getMessage(),
                    e);
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new IllegalArgumentException("the colour correction cannot be read: " + e.getMessage(), e);
        }
    }

    private static double[] numbers(Element correction, String name, double... otherwise) {
        Node node = correction.getElementsByTagNameNS("*", name).item(0);
        if (node == null) {
            return otherwise;
        }
        String[] words = node.getTextContent().strip().split("[\\s,]+", -1);
        if (words.length != otherwise.length) {
            throw new IllegalArgumentException(
                    name + " has " + words.length + " numbers, and needs " + otherwise.length);
        }
        return Arrays.stream(words).mapToDouble(Decimals::parse).toArray();
    }

    /** What slope, offset and power make of each 16-bit level of a channel. */
    float[] table(int channel) {
        float[] table = new float[Level.QUANTUM + 1];
        for (int i = 0; i < table.length; i++) {
            double level = slope[channel] * i / Level.QUANTUM + offset[channel];
            table[i] = (float) Math.pow(Math.max(0, Math.min(1, level)), power[channel]);
        }
        return table;
    }

    float saturation() {
        return (float) saturation;
    }
}
