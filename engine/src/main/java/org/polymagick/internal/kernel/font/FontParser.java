package org.polymagick.internal.kernel.font;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.fontbox.ttf.FontHeaders;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Tells the kinds of font file apart, and has FontBox parse them. */
final class FontParser {
    /** Held here because the logging system forgets the level of a logger that nobody holds. */
    private static final Logger LOG = Logger.getLogger("org.apache.fontbox");

    private FontParser() {}

    /** FontBox remarks on tables that are not used here. A host that has set a level for it keeps that. */
    static void silence() {
        if (LOG.getLevel() == null) {
            LOG.setLevel(Level.OFF);
        }
    }

    static Face parse(byte[] bytes, String file, String member) throws IOException {
        try {
            return new Face(tables(bytes, member), file);
        } catch (java.io.EOFException | RuntimeException e) {
            throw new IOException("it is damaged or truncated", e);
        }
    }

    static TrueTypeFont tables(byte[] bytes, String member) throws IOException {
        silence();
        // "Embedded" fonts may lack the tables that drawing does not need.
        return switch (new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1)) {
            case "\0\1\0\0", "true" -> new TTFParser(true).parse(new RandomAccessReadBuffer(bytes));
            case "OTTO" -> new OTFParser(true).parse(new RandomAccessReadBuffer(bytes));
            case "ttcf" -> member(bytes, member);
            case "wOFF", "wOF2" -> throw new IOException("it is a WOFF file; use the font's .ttf or .otf");
            case "" -> throw new IOException("the file is empty");
            default -> throw new IOException("it is not a TrueType or OpenType font");
        };
    }

    private static TrueTypeFont member(byte[] bytes, String name) throws IOException {
        List<TrueTypeFont> found = new ArrayList<>();
        // Its fonts go on reading from it, and it holds nothing but memory, so it stays open.
        TrueTypeCollection collection = new TrueTypeCollection(new ByteArrayInputStream(bytes));
        collection.processAllFonts(font -> {
            if (found.isEmpty() && (name.isEmpty() || name.equals(font.getName()))) {
                found.add(font);
            }
        });
        if (found.isEmpty()) {
            throw new IOException("the collection has no font '" + name + "'");
        }
        return found.get(0);
    }

    static FontHeaders headers(RandomAccessRead in) throws IOException {
        silence();
        return (in.peek() == 'O' ? new OTFParser(true) : new TTFParser(true)).parseTableHeaders(in);
    }
}
