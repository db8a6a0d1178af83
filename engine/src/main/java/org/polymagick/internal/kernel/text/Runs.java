package org.polymagick.internal.kernel.text;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.font.Face;
import org.polymagick.internal.kernel.font.FontLibrary;
import org.polymagick.value.TextDirection;

/** Cuts a line into runs of one font and one direction, in the order in which they are seen. */
final class Runs {
    private final FontLibrary library;
    private final Face face;
    private final int direction;
    private final Map<Integer, Face> fallbacks = new HashMap<>();
    private boolean warned;

    /** The text is in reading order. */
    record Run(String text, Face face, boolean rightToLeft) {}

    Runs(FontLibrary library, Face face, @Nullable TextDirection direction) {
        this.library = library;
        this.face = face;
        this.direction = direction == null
                ? Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT
                : direction == TextDirection.RIGHT_TO_LEFT
                        ? Bidi.DIRECTION_RIGHT_TO_LEFT
                        : Bidi.DIRECTION_LEFT_TO_RIGHT;
    }

    List<Run> of(String line) {
        if (line.isEmpty()
                || (direction != Bidi.DIRECTION_RIGHT_TO_LEFT
                        && !Bidi.requiresBidi(line.toCharArray(), 0, line.length()))) {
            return byFont(line, false);
        }
        Bidi bidi = new Bidi(line, direction);
        Integer[] order = new Integer[bidi.getRunCount()];
        byte[] levels = new byte[order.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
            levels[i] = (byte) bidi.getRunLevel(i);
        }
        Bidi.reorderVisually(levels, 0, order, 0, order.length);
        List<Run> runs = new ArrayList<>();
        for (int i : order) {
            runs.addAll(byFont(line.substring(bidi.getRunStart(i), bidi.getRunLimit(i)), levels[i] % 2 == 1));
        }
        return runs;
    }

    /** A tab is a run of its own, since its width depends on where it stands. */
    private List<Run> byFont(String text, boolean rightToLeft) {
        List<Run> runs = new ArrayList<>();
        Face current = face;
        int start = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int codePoint = text.codePointAt(at);
            Face next = faceFor(codePoint, current);
            if (at > start && (!next.equals(current) || codePoint == '\t' || text.charAt(start) == '\t')) {
                runs.add(new Run(text.substring(start, at), current, rightToLeft));
                start = at;
            }
            current = next;
        }
        runs.add(new Run(text.substring(start), current, rightToLeft));
        if (rightToLeft) {
            Collections.reverse(runs);
        }
        return runs;
    }

    private Face faceFor(int codePoint, Face before) {
        if (Scripts.isInvisible(codePoint) || (Scripts.isMark(codePoint) && before.glyphId(codePoint) != 0)) {
            return before;
        }
        return face.glyphId(codePoint) != 0 ? face : fallbacks.computeIfAbsent(codePoint, this::fallback);
    }

    /** Only the first missing character is named, or a foreign sentence would crowd out every other warning. */
    private Face fallback(int codePoint) {
        Face other = library.fallback(codePoint, face);
        if (other == null && !warned) {
            warned = true;
            Fault.FONT.warn(String.format(
                    Locale.ROOT,
                    "neither %s nor any installed font has a glyph for U+%04X; install one, or name its file as the font",
                    face.entry().name(),
                    codePoint));
        }
        return other == null ? face : other;
    }
}
