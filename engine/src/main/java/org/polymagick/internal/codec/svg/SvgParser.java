package org.polymagick.internal.codec.svg;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.text.SavedText;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the XML. Entities that the file declares are expanded within bounds, and nothing outside it is read. Prefixes
 * are taken at face value, because drawings that were cut from web pages use them without declaring them.
 */
final class SvgParser extends DefaultHandler {

    private static final Pattern ENCODING = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    /** The JDK's defaults differ between releases. Illustrator uses an entity for the style of each path. 0 is no bound. */
    private static final Map<String, Integer> BOUNDS = Map.of(
            "entityExpansionLimit", 500_000,
            "entityReplacementLimit", 500_000,
            "totalEntitySizeLimit", 20_000_000,
            "maxGeneralEntitySizeLimit", 0,
            "maxElementDepth", 0);

    private final Deque<Element> open = new ArrayDeque<>();
    private final Job job = Job.current();
    private @Nullable Element root;
    private String prefix = "";

    private SvgParser() {}

    /** The root, with what editors keep in namespaces of their own left out. */
    static Element parse(byte[] bytes) throws IOException {
        SvgParser handler = new SvgParser();
        String text = text(bytes).strip();
        try {
            newParser().parse(new InputSource(new StringReader(text)), handler);
        } catch (SAXParseException e) {
            handler.report(e, text.endsWith("svg>"));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e.getMessage(), e);
        }
        return Objects.requireNonNull(handler.root);
    }

    private void report(SAXParseException problem, boolean whole) {
        String cause = String.valueOf(problem.getMessage());
        if (cause.startsWith("JAXP0001")) {
            throw Fault.LIMIT.error("the SVG file has entities that expand past a fixed limit", problem);
        }
        String message = !whole && root != null && !open.isEmpty()
                ? "the SVG file is truncated"
                : "the SVG file is damaged in line " + problem.getLineNumber() + ": " + cause;
        if (root == null || root.children().isEmpty()) {
            throw Fault.CORRUPT.error(message, problem);
        }
        Fault.CORRUPT.warn(message);
    }

    /** An editor that saves as Unicode leaves the declaration as it was, so that counts only for other bytes. */
    private static String text(byte[] bytes) throws IOException {
        try {
            return SavedText.decode(bytes);
        } catch (IllegalArgumentException e) {
            Matcher declared =
                    ENCODING.matcher(new String(bytes, 0, Math.min(256, bytes.length), StandardCharsets.ISO_8859_1));
            if (declared.lookingAt()
                    && Charset.isSupported(declared.group(1))
                    && !Charset.forName(declared.group(1)).name().startsWith("UTF")) {
                return new String(bytes, Charset.forName(declared.group(1)));
            }
            throw new IOException(e.getMessage(), e);
        }
    }

    private static SAXParser newParser() throws SAXException, ParserConfigurationException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
        factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        SAXParser parser = factory.newSAXParser();
        parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        for (Map.Entry<String, Integer> bound : BOUNDS.entrySet()) {
            parser.setProperty("jdk.xml." + bound.getKey(), bound.getValue().toString());
        }
        return parser;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        job.checkpoint();
        job.limits().check(Limit.NESTING, open.size() + 1, "the SVG file");
        if (root == null) {
            prefix = name.substring(0, name.indexOf(':') + 1);
        }
        Element element = new Element(name.startsWith(prefix) ? name.substring(prefix.length()) : name);
        for (int i = 0; i < attributes.getLength(); i++) {
            String key = attributes.getQName(i);
            if (key.endsWith(":href")) {
                element.attributes.putIfAbsent("href", attributes.getValue(i));
            } else if (key.equals("xml:space") || (key.indexOf(':') < 0 && !key.equals("xmlns"))) {
                element.attributes.put(key, attributes.getValue(i));
            }
        }
        if (root == null) {
            if (!element.tag.equals("svg")) {
                String kind = name.equalsIgnoreCase("html") ? "an HTML page" : "XML that starts with <" + name + ">";
                throw Fault.CORRUPT.error("it is " + kind + ", not an SVG image");
            }
            root = element;
        } else if (element.tag.indexOf(':') < 0) {
            open.element().content.add(element);
        }
        open.push(element);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        open.pop();
    }

    @Override
    public void characters(char[] text, int from, int count) {
        open.element().content.add(new String(text, from, count));
    }

    @Override
    public void skippedEntity(String name) {
        Links.skipped("the entity " + name);
    }

    @Override
    public void processingInstruction(String target, String data) {
        if (target.equals("xml-stylesheet")) {
            Links.skipped("a style sheet");
        }
    }
}
