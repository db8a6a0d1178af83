package org.polymagick.internal.kernel.text;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.Set;

/** What setting a character takes, by Unicode's properties. */
public final class Scripts {
    /** The scripts whose letters can be set one after another. Those of any other may join, stack or change places. */
    private static final Set<UnicodeScript> PLAIN = EnumSet.of(
            UnicodeScript.COMMON,
            UnicodeScript.UNKNOWN,
            UnicodeScript.LATIN,
            UnicodeScript.GREEK,
            UnicodeScript.CYRILLIC,
            UnicodeScript.ARMENIAN,
            UnicodeScript.GEORGIAN,
            UnicodeScript.HEBREW,
            UnicodeScript.ETHIOPIC,
            UnicodeScript.CHEROKEE,
            UnicodeScript.CANADIAN_ABORIGINAL,
            UnicodeScript.BRAILLE,
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.BOPOMOFO,
            UnicodeScript.HANGUL,
            UnicodeScript.YI);

    /** Pairs that change places in right-to-left text. */
    private static final String MIRRORED = "()<>[]{}«»‹›≤≥⟨⟩";

    private static final int FIRST_MARK = 0x300;

    private Scripts() {}

    public static boolean needsShaping(int codePoint) {
        return codePoint >= FIRST_MARK
                && !isInvisible(codePoint)
                && (isMark(codePoint) || !PLAIN.contains(UnicodeScript.of(codePoint)));
    }

    /** Whether it is an accent or a vowel sign, which belongs to the character before it. */
    public static boolean isMark(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }

    /** Whether it only steers the layout: a control, a joiner, a soft hyphen or a variation selector. */
    public static boolean isInvisible(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || (codePoint >= 0xFE00 && codePoint <= 0xFE0F)
                || (codePoint >= 0xE0100 && codePoint <= 0xE01EF);
    }

    static int mirrored(int codePoint) {
        int index = MIRRORED.indexOf(codePoint);
        return index < 0 ? codePoint : MIRRORED.charAt(index ^ 1);
    }
}
