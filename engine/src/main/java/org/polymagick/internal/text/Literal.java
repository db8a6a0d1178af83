package org.polymagick.internal.text;

/**
 * Hides the characters that have a meaning in file names, format strings, URLs and commands. Each becomes one of the Unicode
 * noncharacters, which are reserved for such internal use, so a protected text is still a string and stays protected
 * when a script joins it to others. It is restored after all syntax has been read.
 */
public final class Literal {
    private static final String SYNTAX = "%@|:[]*?{}-~\\" + " \t\n;&$`'\"<>()#=";
    private static final char FIRST_STAND_IN = '\uFDD0';

    private Literal() {}

    public static String protect(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            int index = SYNTAX.indexOf(chars[i]);
            chars[i] = index < 0 ? chars[i] : (char) (FIRST_STAND_IN + index);
        }
        return new String(chars);
    }

    public static String restore(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = restore(chars[i]);
        }
        return new String(chars);
    }

    /** The character that this one stands for, which is itself unless it is protected. */
    public static char restore(char c) {
        int index = c - FIRST_STAND_IN;
        return index >= 0 && index < SYNTAX.length() ? SYNTAX.charAt(index) : c;
    }
}
