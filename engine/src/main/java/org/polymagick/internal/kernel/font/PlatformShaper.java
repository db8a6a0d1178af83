package org.polymagick.internal.kernel.font;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins and reorders letters with the JDK's HarfBuzz. That starts AWT's font manager, which fails without fontconfig, so
 * only text that needs shaping comes here, and only glyph numbers and places are taken from it.
 */
final class PlatformShaper {
    /** Large enough for the places to be exact. */
    private static final float EM = 1024;

    /** The JDK numbers the glyphs that ligatures have swallowed from here on. */
    private static final int INVISIBLE = 0xFFFE;

    private final FontEntry entry;
    private boolean opened;
    private @Nullable Font font;

    PlatformShaper(FontEntry entry) {
        this.entry = entry;
    }

    @Nullable
    ShapedRun shape(String run, boolean rightToLeft, Face face) {
        Font platform = font();
        if (platform == null) {
            return null;
        }
        GlyphVector vector = platform.layoutGlyphVector(
                new FontRenderContext(null, true, true),
                run.toCharArray(),
                0,
                run.length(),
                rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
        List<ShapedRun.Part> shaped = new ArrayList<>();
        double length = vector.getGlyphPosition(vector.getNumGlyphs()).getX() / EM;
        for (int i = 0; i < vector.getNumGlyphs(); i++) {
            if (vector.getGlyphCode(i) < INVISIBLE) {
                Point2D at = vector.getGlyphPosition(i);
                shaped.add(new ShapedRun.Part(face.glyph(vector.getGlyphCode(i)), at.getX() / EM, at.getY() / EM));
            }
        }
        return new ShapedRun(shaped, length);
    }

    private synchronized @Nullable Font font() {
        if (!opened) {
            opened = true;
            try {
                Font[] fonts = FontFiles.platformFonts(entry);
                font = Arrays.stream(fonts)
                        .filter(each -> each.getPSName().equals(entry.postScriptName()))
                        .findFirst()
                        .orElse(fonts[0])
                        .deriveFont(EM);
            } catch (IOException | FontFormatException | RuntimeException | LinkageError | InternalError e) {
                // Each of these is how some JDK says that it has no fonts or no font libraries. The caller warns.
                font = null;
            }
        }
        return font;
    }
}
