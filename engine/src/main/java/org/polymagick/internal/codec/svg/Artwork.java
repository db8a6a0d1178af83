package org.polymagick.internal.codec.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.impl.StaxSVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.polymagick.internal.codec.document.Library;
import org.polymagick.internal.codec.document.Sheet;
import org.polymagick.value.Size;

/** A drawing that JSVG has loaded. */
final class Artwork {
    private static final Library JSVG = new Library("SVG", "com.github.weisj.jsvg");

    /** What a browser gives a drawing that has no size. */
    private static final Viewport FALLBACK = new Viewport(300, 150);

    /** The window in which such a drawing is measured. */
    private static final Viewport UNCLIPPED = new Viewport(100_000, 100_000);

    /** JSVG's own would refuse a map or a plot. {@link Expansion} is the tighter bound. */
    private static final DocumentLimits LIMITS = new DocumentLimits(Integer.MAX_VALUE, Integer.MAX_VALUE, 50_000_000);

    private final SVGDocument document;
    private final Viewport viewport;

    private Artwork(SVGDocument document, Viewport viewport) {
        this.document = document;
        this.viewport = viewport;
    }

    static Artwork load(byte[] bytes) {
        return load(bytes, 0);
    }

    /** {@code depth} counts the drawings that this one is embedded in. */
    static Artwork load(byte[] bytes, int depth) {
        return JSVG.call(() -> {
            Element root = SvgParser.parse(bytes);
            Links links = new Links();
            root.forEach(Features::settle);
            root.forEach(links::cut);
            Cascade.apply(root);
            Expansion.check(root);
            root.attributes.putIfAbsent("font-size", Double.toString(Viewport.FONT_SIZE));
            LoaderContext context = LoaderContext.builder()
                    .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                    .resourceLoader(new EmbeddedPictures(links, depth))
                    .documentLimits(LIMITS)
                    .build();
            Viewport asked = Viewport.of(root);
            Viewport viewport = asked.isKnown() ? asked : asked.or(extent(build(root, asked.or(UNCLIPPED), context)));
            return new Artwork(build(root, viewport, context), viewport);
        });
    }

    /** From the origin to the far edges of what is drawn. */
    private static Viewport extent(SVGDocument document) {
        Rectangle2D bounds = Typefaces.serve(() -> document.computeShape().getBounds2D());
        // What reaches half way is a percentage of the window, and says nothing of the size.
        return bounds.getMaxX() > 0
                        && bounds.getMaxY() > 0
                        && Math.max(bounds.getMaxX(), bounds.getMaxY()) < UNCLIPPED.width() / 2
                ? new Viewport(Math.ceil(bounds.getMaxX()), Math.ceil(bounds.getMaxY()))
                : FALLBACK;
    }

    private static SVGDocument build(Element root, Viewport viewport, LoaderContext context) throws IOException {
        root.attributes.put("width", Sheet.number(viewport.width()));
        root.attributes.put("height", Sheet.number(viewport.height()));
        try {
            StringWriter text = new StringWriter();
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            root.writeTo(xml);
            xml.flush();
            XMLInputFactory input = XMLInputFactory.newDefaultFactory();
            // The text was bounded when it was first parsed. The JDK counts even an escaped "<" as an entity.
            for (String bound : List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
                input.setProperty("jdk.xml." + bound, "0");
            }
            // The public loader would log the cause of a failure and return null.
            return Objects.requireNonNull(new StaxSVGLoader()
                    .load(() -> input.createXMLEventReader(new StringReader(text.toString())), null, context));
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    SVGDocument document() {
        return document;
    }

    double width() {
        return viewport.width();
    }

    double height() {
        return viewport.height();
    }

    /** Draws it to fill that size. JSVG keeps the state of a drawing in its nodes, hence the lock. */
    synchronized void draw(Graphics2D ink, Size size) {
        // JSVG takes this for the first value of currentColor.
        ink.setColor(Color.BLACK);
        ink.scale(size.width() / width(), size.height() / height());
        JSVG.call(() -> Typefaces.serve(() -> {
            document.renderWithPlatform(
                    NullPlatformSupport.INSTANCE, WatchfulOutput.on(ink), new ViewBox((float) width(), (float)
                            height()));
            return ink;
        }));
    }
}
