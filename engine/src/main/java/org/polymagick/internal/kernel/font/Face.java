package org.polymagick.internal.kernel.font;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntBinaryOperator;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.CmapTable;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.HorizontalHeaderTable;
import org.apache.fontbox.ttf.NamingTable;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.PostScriptTable;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;

/** One loaded font. Its measures are in ems. Threads may share it. */
public final class Face {
    /** Symbol fonts keep their 256 characters here, in the private use area. */
    private static final int SYMBOL_PAGE = 0xF000;

    private final TrueTypeFont font;
    private final FontEntry entry;
    private final CmapLookup characters;
    private final boolean symbolic;
    private final double unit;
    private final Measures measures;
    private final IntBinaryOperator kerning;
    private final Map<Integer, Glyph> glyphs = new ConcurrentHashMap<>();
    private final PlatformShaper shaper;

    /** Distances from the baseline are positive upwards. */
    public record Measures(
            double ascent, double descent, double lineGap, double widestAdvance, double underline, double thickness) {}

    Face(TrueTypeFont font, String file) throws IOException {
        if (font.getCmap() == null || font.getUnitsPerEm() <= 0) {
            throw new IOException("it has no character map, or no size");
        } else if (!font.getTableMap().containsKey("glyf")
                && !font.getTableMap().containsKey("CFF ")) {
            throw new IOException("it has no TrueType or CFF outlines");
        }
        NamingTable names = font.getNaming();
        this.font = font;
        this.entry = FontEntry.of(
                file,
                font.getName(),
                names == null ? null : names.getFontFamily(),
                names == null ? null : names.getFontSubFamily(),
                font.getHeader().getMacStyle(),
                font.getOS2Windows());
        this.characters = font.getUnicodeCmapLookup(false);
        this.symbolic = font.getCmap().getSubtable(CmapTable.PLATFORM_WINDOWS, CmapTable.ENCODING_WIN_SYMBOL) != null;
        this.unit = 1.0 / font.getUnitsPerEm();
        this.measures = measures(font, unit);
        this.kerning = PairKerning.of(font);
        this.shaper = new PlatformShaper(entry);
    }

    private static Measures measures(TrueTypeFont font, double unit) throws IOException {
        HorizontalHeaderTable header = font.getHorizontalHeader();
        boolean stated = header.getAscender() > 0;
        PostScriptTable post = font.getPostScript();
        boolean ruled = post != null && post.getUnderlineThickness() > 0;
        return new Measures(
                unit * (stated ? header.getAscender() : font.getHeader().getYMax()),
                -unit
                        * Math.abs(
                                stated
                                        ? header.getDescender()
                                        : font.getHeader().getYMin()),
                unit * header.getLineGap(),
                unit * header.getAdvanceWidthMax(),
                ruled ? unit * post.getUnderlinePosition() : -0.1,
                ruled ? unit * post.getUnderlineThickness() : 0.05);
    }

    public FontEntry entry() {
        return entry;
    }

    public Measures measures() {
        return measures;
    }

    /** The number of the character's glyph. It is 0, the glyph for "missing", if there is none. */
    public int glyphId(int codePoint) {
        int id = characters.getGlyphId(codePoint);
        return id == 0 && symbolic && codePoint < 0x100 ? characters.getGlyphId(SYMBOL_PAGE + codePoint) : id;
    }

    public Glyph glyph(int id) {
        return glyphs.computeIfAbsent(id, this::read);
    }

    /** What to add to the advance of the first glyph when the second follows it. */
    public double kerning(Glyph first, Glyph second) {
        return unit * kerning.applyAsInt(first.id(), second.id());
    }

    /** The glyphs of a run in one script and direction, joined and placed by the font's rules; null if this JVM cannot. */
    public @Nullable ShapedRun shape(String run, boolean rightToLeft) {
        return shaper.shape(run, rightToLeft, this);
    }

    /** The characters that it has. */
    BitSet coverage() {
        BitSet covered = new BitSet();
        for (int codePoint = 0; codePoint < 0x32400; codePoint++) {
            covered.set(codePoint, characters.getGlyphId(codePoint) != 0);
        }
        return covered;
    }

    /** FontBox reads through one stream with one position, hence the lock. */
    private synchronized Glyph read(int id) {
        try {
            Path2D outline = new Path2D.Float(outline(id), AffineTransform.getScaleInstance(unit, -unit));
            outline.setWindingRule(Path2D.WIND_NON_ZERO);
            return new Glyph(id, unit * font.getAdvanceWidth(id), outline, outline.getBounds2D());
        } catch (IOException | RuntimeException e) {
            throw Fault.FONT.error("glyph " + id + " of the font '" + entry.file() + "' is damaged", e);
        }
    }

    private Path2D outline(int id) throws IOException {
        if (font instanceof OpenTypeFont open && open.isPostScript()) {
            return open.getCFF().getFont().getType2CharString(id).getPath();
        }
        GlyphData data = font.getGlyph().getGlyph(id);
        return data == null ? new Path2D.Float() : data.getPath();
    }
}
